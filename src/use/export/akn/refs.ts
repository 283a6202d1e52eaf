import type { Reference } from "../../../model/links.js";
import type { Citation } from "../../../model/wording.js";
import { escapeText } from "../../../read/page/simple-html.js";
import { linkPlacer, type PlacedLink, withSpans } from "../../lookup/placed-links.js";
import { element } from "./xml.js";

export type HrefOf = (link: PlacedLink) => string | undefined;

/** Plain texts, in order, to XML. `place` is the pinpoint that the text stands in. */
export function refLinker(
  citations: readonly Citation[],
  references: readonly Reference[],
  hrefOf: HrefOf,
): (text: string, place?: string) => string {
  const linksIn = linkPlacer({ citations, references });
  return (text, place) =>
    withSpans(text, linksIn(text, place), escapeText, (xml, link) => {
      const href = hrefOf(link);
      return href ? element("ref", { href }, xml) : xml;
    });
}
