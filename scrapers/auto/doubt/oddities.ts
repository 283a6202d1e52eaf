/** A section that is unlike the others has most often been cut in the wrong place. */
import type { ChapterReading, Paragraph, SectionDraft } from "../../../src/toolkit.js";
import type { Ledger } from "../evidence/ledger.js";
import type { Line } from "../evidence/lines.js";
import { share } from "../evidence/tally.js";
import { endsSentence, extentOf, hasLetters, opensItem, pauses } from "../evidence/text.js";
import type { Label } from "../labels/label.js";
import { absenceIn } from "../words/history.js";

const MOST_WARNINGS = 5;
/** What this share of the sections do, all should. */
const RULE = 0.75;

export function doubtOddities(
  reading: ChapterReading,
  label: Label | undefined,
  lines: readonly Line[],
  ledger: Ledger,
): void {
  const warn = (code: string, paragraphs: readonly Paragraph[], message: string): void => {
    for (const paragraph of paragraphs.slice(0, MOST_WARNINGS)) ledger.warn(code, paragraph, message);
  };
  const current = reading.sections.filter(({ status, law }) => status === "current" && law?.length);
  warn("doubtful-end", looseEnds(current), "a section ends with this, which is no sentence");
  warn(
    "doubtful-name",
    missedNames(current),
    "its section has no name, though the others do, and this may be one",
  );
  warn(
    "doubtful-leader",
    leadersOutside(reading, label, lines),
    "this looks like a section, but stands outside the numbering and is kept apart",
  );
}

const isPhrase = ({ text, container }: Paragraph): boolean =>
  extentOf(text) < 100 &&
  hasLetters(text) &&
  !container &&
  !endsSentence(text) &&
  !pauses(text) &&
  !opensItem(text) &&
  !absenceIn(text);

/** A heading, a signature or a button may have been taken for wording. */
function looseEnds(sections: readonly SectionDraft[]): Paragraph[] {
  const lasts = sections.flatMap(({ law = [] }) => law.at(-1) ?? []);
  if (sections.length > 1 && share(lasts, ({ text }) => endsSentence(text)) < RULE - 1 / sections.length)
    return [];
  return sections.flatMap(({ law = [] }) => {
    const [above, last] = [law.at(-2), law.at(-1)];
    return above && last && endsSentence(above.text) && isPhrase(last) ? [last] : [];
  });
}

function missedNames(sections: readonly SectionDraft[]): Paragraph[] {
  if (share(sections, ({ name }) => name) < RULE) return [];
  const mayBeName = ({ text }: Paragraph): boolean =>
    extentOf(text) < 100 &&
    hasLetters(text) &&
    !absenceIn(text) &&
    !(opensItem(text) && endsSentence(text)) &&
    !/^\(/.test(text);
  return sections.flatMap(({ name, number, law: [first, second] = [] }) =>
    !name && number && /\d/.test(number) && first && second && mayBeName(first) ? [first] : [],
  );
}

/** Lines with the sections' own label and wording, before the first of them or under a heading between two. */
function leadersOutside(
  { sections, frontMatter = [], notes = [] }: ChapterReading,
  label: Label | undefined,
  lines: readonly Line[],
): Paragraph[] {
  const last = sections.at(-1)?.leader?.index ?? 0;
  const outside = new Set([...frontMatter, ...notes.flatMap(({ body }) => body)].map(({ index }) => index));
  const isLike = ({ label: own, prose, paragraph, introduced }: Line): boolean =>
    outside.has(paragraph.index) &&
    paragraph.index < last &&
    prose > 60 &&
    !introduced &&
    own?.word === label?.word &&
    own?.punctuation === label?.punctuation &&
    !own?.opensQuote;
  return label?.word ? lines.filter(isLike).map(({ paragraph }) => paragraph) : [];
}
