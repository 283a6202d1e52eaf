import { readsAsLaw, speaksOfTheSite } from "../audit/prose.js";
import { kindOf } from "../audit/surroundings.js";
import type { Extraction } from "../extract/extract.js";
import { readLabels } from "../language/labels/label.js";
import { escapeRegExp } from "../language/patterns.js";
import { readsAsSentence } from "../language/words/formulas.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";

const MOST_PATTERNS = 40;
const WORDING = /^(?:text|front-matter|back-matter|note|heading)$/;

/** Counters, versions and dates change from one fetch to the next. */
function linePattern(text: string): string {
  const month = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*(?=\\?\.? \d)/g;
  return `^${escapeRegExp(text).replace(month, "\\w+").replace(/\d+/g, "\\d+")}$`;
}

/** It stands under wording and is set just like it, as "Class B offence" may. */
function continuesLaw({ page, roles }: Extraction, own: Paragraph): boolean {
  const above = page.paragraphs[own.index - 1];
  const isWording = /^(?:section|text)$/.test(roles[own.index - 1]?.role ?? "");
  return isWording && !own.afterRule && above !== undefined && kindOf(own) === kindOf(above);
}

/**
 * The lines that a site prints around its law. Every section may end with the same sentence, so a line
 * inside one counts only if the contents pages have it too, or it reads as the site's own. A line whose
 * figures differ from page to page, such as a fine, belongs to its section.
 */
export function furnitureOf(laws: readonly Extraction[], contents: readonly Page[]): string[] {
  const patternsIn = ({ paragraphs }: Page): Set<string> =>
    new Set(paragraphs.filter(({ text }) => text.length < 1000).map(({ text }) => linePattern(text)));
  const [onContents, onLaw] = [contents.map(patternsIn), laws.map(({ page }) => patternsIn(page))];
  const found = new Set<string>();
  for (const law of laws) {
    const { page, roles } = law;
    for (const paragraph of page.paragraphs) {
      const { text, index } = paragraph;
      const role = roles[index]?.role ?? "";
      if (
        !WORDING.test(role) ||
        text.length >= 1000 ||
        /^(?:unit|division|bare)$/.test(readLabels(paragraph)[0]?.kind ?? "") ||
        /^\(?\w{1,3}[.)] /.test(text)
      )
        continue;
      const pattern = linePattern(text);
      if (found.has(pattern) || !onLaw.every((each) => each.has(pattern))) continue;
      const isOnce = page.paragraphs.filter((each) => each.text === text).length === 1;
      const isAtFoot = page.paragraphs.length - index <= 3 && isOnce;
      const isAlike = laws.every((other) => other.page.paragraphs.some((each) => each.text === text));
      const isOwn = speaksOfTheSite(text);
      const isPlain = isAlike && !readsAsLaw(text) && !continuesLaw(law, paragraph);
      const isPhrase = role === "text" && !readsAsSentence(text) && !/[.;:)\]。]$/.test(text);
      const isSites = role.endsWith("matter")
        ? laws.length > 2 && (isOwn || isPlain)
        : isAtFoot && (isOwn ? laws.length > 1 : laws.length > 3 && isPlain && isPhrase);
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
