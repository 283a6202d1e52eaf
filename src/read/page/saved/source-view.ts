import { createRequire } from "node:module";
import { PageError } from "../../../model/errors.js";
import { LIMITS } from "../../../model/limits.js";
import type { Source } from "../encoding/decode.js";

const COMMON_TAG =
  "html|head|body|meta|title|link|style|script|div|p|h[1-6]|table|center|font|span|b|a|br|pre|main|section|article";
/** A viewer's colouring may stand between the bracket and the name. */
const escaped = (tag: string): RegExp =>
  new RegExp(`&(?:lt|#0*60|#x0*3c);/?(?:<[^<>]*>){0,4}/?(?:${tag})\\b`, "i");
const ESCAPED_TAG = escaped(COMMON_TAG);
const ESCAPED_ROOT = escaped("html");
const OPENS_AS_MARKUP = new RegExp(`^\\s*<(?:!doctype|!--|\\?xml|(?:${COMMON_TAG})[\\s/>])`, "i");
const HAS_BLOCKS = /<(?:html|body|p|div|br|table|pre|h[1-6])[\s/>]/i;

/** Chrome's "Line wrap" switch is a label. */
const UNSHOWN = /^(?:title|script|style|label|menu|xml)$/;
const ENDS_LINE = /^(?:tr|p|div|li|pre)$/;
const HOLDS_ROWS = /^(?:table|tbody|tr)$/;

interface Shown {
  text: string;
  /** Some wording stands in a `<pre>`, and some outside. */
  mixed: boolean;
}

/**
 * The markup that a page shows, if markup is all that it shows. That is so of a browser's source view,
 * and of source that was pasted into a `<pre>` or an editor's paragraphs.
 */
export function shownSource({ markup, toText }: Source): string | undefined {
  if (!ESCAPED_TAG.test(markup)) return undefined;
  const { text, mixed } = readShown(toText(markup), ESCAPED_ROOT.test(markup)) ?? { text: "", mixed: false };
  if (OPENS_AS_MARKUP.test(text) && HAS_BLOCKS.test(text) && !mixed) return text;
  const start = text.search(/<html[\s>]/i);
  const end = Math.max(text.lastIndexOf("</html>"), text.lastIndexOf("</HTML>"));
  // A law may quote some markup. When nearly all is markup, neither reading can be trusted.
  if (start >= 0 && end - start > 0.8 * text.length) {
    throw new PageError(
      "not-html",
      "this is a view of a page's source amid other wording; save the page itself",
    );
  }
  return undefined;
}

/** A page that shows no `<html>` is read no further than its first word, unless that opens a tag. */
function readShown(html: string, showsRoot: boolean): Shown | undefined {
  const { Parser } = createRequire(import.meta.url)("htmlparser2") as typeof import("htmlparser2");
  const body = { tag: "body", unshown: false, inPre: false, piecesBefore: 0 };
  const open = [body];
  const pieces: string[] = [];
  const wordingInPre = new Set<boolean>();
  let isNoView = false;
  const giveUp = (): void => {
    isNoView = true;
    parser.pause();
  };
  const parser = new Parser({
    onopentag(tag, attributes) {
      const { unshown, inPre } = open.at(-1) ?? body;
      if (tag === "br" && !unshown) pieces.push("\n");
      open.push({
        tag,
        unshown: unshown || UNSHOWN.test(tag) || attributes.class === "line-number",
        inPre: inPre || tag === "pre",
        piecesBefore: pieces.length,
      });
      if (open.length > LIMITS.nestingDepth) giveUp();
    },
    ontext(text) {
      const { tag, unshown, inPre } = open.at(-1) ?? body;
      const isWording = /\S/.test(text);
      if (unshown || (!isWording && (HOLDS_ROWS.test(tag) || pieces.length === 0))) return;
      if (isWording && wordingInPre.size === 0 && !showsRoot && !/^\s*</.test(text)) giveUp();
      if (isWording) wordingInPre.add(inPre);
      pieces.push(text);
    },
    onclosetag() {
      const { tag, piecesBefore } = open.pop() ?? body;
      const isBlankRow = tag === "tr" && pieces.length === piecesBefore;
      if (isBlankRow || (ENDS_LINE.test(tag) && !pieces.at(-1)?.endsWith("\n"))) pieces.push("\n");
    },
  });
  parser.end(html);
  return isNoView ? undefined : { text: pieces.join(""), mixed: wordingInPre.size > 1 };
}
