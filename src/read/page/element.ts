import type { Attributes } from "./css/subject.js";
import { withoutSession } from "./session-ids.js";
import { isComment } from "./tree/editing-comments.js";

/** What flattening needs to know of a start tag, besides its look. */
export interface Element {
  tag: string;
  attributes: Attributes;
  className: string;
  /** The name by which a link can lead to it, or "". */
  anchor: string;
  href: string | undefined;
  /** Its content is code, a drawing or a drafter's comment, never wording. */
  silent: boolean;
  /** Its content is a control's, or stands in for what it embeds. */
  hidden: boolean;
  navigation: boolean;
  /** For an image or other embedded content: the address of a document that it shows, or "". */
  embeds: string | undefined;
  /** What tells that content from another. */
  figure?: string;
}

const tags = (names: string): Set<string> => new Set(names.split(" "));

/** These say something of the page and are no part of it. */
export const METADATA = tags("head link meta script style title");
const SILENT = tags("template noscript noframes noembed iframe svg xml math canvas video audio datalist");
const CONTROLS = tags("select button textarea");
const PICTURES = tags("img math svg canvas video audio applet");
const DOCUMENTS = tags("iframe frame object embed");

export function describeElement(tag: string, attributes: Attributes, showHidden = false): Element {
  return {
    tag,
    attributes,
    className: attributes.class?.trim() ?? "",
    anchor: attributes.id || (tag === "a" && attributes.name) || "",
    href: (tag === "a" && attributes.href?.trim()) || undefined,
    silent: SILENT.has(tag) || isComment(attributes),
    hidden: !showHidden && (CONTROLS.has(tag) || (tag === "object" && Boolean(attributes.data))),
    navigation: tag === "nav" || /^(?:navigation|banner|contentinfo|search)$/i.test(attributes.role ?? ""),
    embeds: embedded(tag, attributes),
  };
}

function embedded(tag: string, attributes: Attributes): string | undefined {
  if (DOCUMENTS.has(tag)) return withoutSession((attributes.src ?? attributes.data ?? "").trim());
  const isIcon = tag === "svg" && attributes["aria-hidden"] === "true";
  return PICTURES.has(tag) && !isIcon ? "" : undefined;
}
