import type { Extraction } from "../../../read/extract/extract.js";
import { readsAsSentence } from "../../../read/language/words/formulas.js";
import type { Page } from "../../../read/page/page.js";
import { captionOf } from "../links/caption.js";
import { escapeRegExp } from "../links/pattern.js";

const MOST_PATTERNS = 40;
const WORDING = /^(?:text|front-matter|back-matter|note|heading)$/;
const ABOUT_THE_SITE =
  /\b(?:web ?site|this (?:page|site)|(?:un)?official (?:version|copy|text)|disclaimer|copyright|current (?:through|as of)|codified through|informational purposes|webmaster|hosted by|maintained by)\b|©|https?:|www\.|@/i;

/** Counters, versions and dates change from one fetch to the next. */
function linePattern(text: string): string {
  const month = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*(?=\\?\.? \d)/g;
  return `^${escapeRegExp(text).replace(month, "\\w+").replace(/\d+/g, "\\d+")}$`;
}

/**
 * The lines that a site prints around its law. Every section may end with the same sentence, so a line
 * inside one counts only if the contents pages have it too, or it reads as the site's own.
 */
export function furnitureOf(laws: readonly Extraction[], contents: readonly Page[]): string[] {
  const patternsIn = ({ paragraphs }: Page): Set<string> =>
    new Set(paragraphs.filter(({ text }) => text.length < 1000).map(({ text }) => linePattern(text)));
  const [onContents, onLaw] = [contents.map(patternsIn), laws.map(({ page }) => patternsIn(page))];
  const found = new Set<string>();
  for (const { page, roles } of laws) {
    for (const { text, index } of page.paragraphs) {
      const role = roles[index]?.role ?? "";
      if (
        !WORDING.test(role) ||
        text.length >= 1000 ||
        captionOf(text).rank !== "other" ||
        /^\(?\w{1,3}[.)] /.test(text)
      )
        continue;
      const pattern = linePattern(text);
      if (found.has(pattern) || !onLaw.every((each) => each.has(pattern))) continue;
      const isOnce = page.paragraphs.filter((each) => each.text === text).length === 1;
      const isAtFoot = page.paragraphs.length - index <= 3 && isOnce;
      const isSites = role.endsWith("matter")
        ? laws.length > 2
        : laws.length > 1 &&
          isAtFoot &&
          (ABOUT_THE_SITE.test(text)
            ? !/\bshall\b/.test(text)
            : laws.length > 3 && role === "text" && !readsAsSentence(text) && !/[.;:)\]。]$/.test(text));
      if (
        isSites ||
        (onContents.some((each) => each.has(pattern)) &&
          /\p{L}/u.test(text) &&
          (laws.length > 1 || role === "back-matter" || isAtFoot))
      )
        found.add(pattern);
    }
  }
  return [...found].slice(0, MOST_PATTERNS);
}
