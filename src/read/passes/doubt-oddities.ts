/** A section that is unlike the others has most often been cut in the wrong place. */

import type { Label } from "../language/labels/label.js";
import { commands, commences, readsAsSentence } from "../language/words/formulas.js";
import { absenceIn } from "../language/words/history.js";
import { announcesText, isFragment } from "../lines/closings.js";
import type { Ledger } from "../lines/ledger.js";
import { type Line, standsOut } from "../lines/lines.js";
import { findEach, share } from "../lines/tally.js";
import {
  announces,
  endsSentence,
  extentOf,
  hasLetters,
  isCapitals,
  opensItem,
  pauses,
  wordCount,
} from "../lines/text.js";
import { isHeadingTag } from "../lines/tree.js";
import { boldLead, type Paragraph } from "../page/paragraph.js";
import type { ChapterReading, SectionDraft } from "../scraper/reading.js";

const MOST_WARNINGS = 5;
/** What this share of the sections do, all should. */
const RULE = 0.75;
const NEARLY_ALL = 0.9;
/** More words than these before a full stop are a sentence. */
const LONGEST_CAPTION = 5;
const LOOK_AHEAD = 8;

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
  const loose = looseEnds(current);
  warn("doubtful-end", loose, "a section ends with this, which is no sentence");
  const unlike = loose.length > 0 ? [] : runsOn(reading.sections, lines);
  warn("doubtful-end", unlike, "the last section runs on into this, which is unlike the law before it");
  warn(
    "doubtful-end",
    loneHeading(ledger.plainHeadings, current, lines),
    "this is taken for a heading, but is set as the wording is, and no other heading is",
  );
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
  warn(
    "doubtful-leader",
    unreadLeaders(reading, label, lines),
    "this is set as the sections' leaders are, but its number could not be read",
  );
}

const isLoosePhrase = ({ text, container }: Paragraph): boolean =>
  !container &&
  !endsSentence(text) &&
  extentOf(text) < 100 &&
  hasLetters(text) &&
  !pauses(text) &&
  !opensItem(text) &&
  !absenceIn(text);

/** A heading, a signature or a button may have been taken for wording. */
function looseEnds(sections: readonly SectionDraft[]): Paragraph[] {
  const lasts = findEach(sections, ({ law }) => law?.at(-1));
  if (sections.length > 1 && share(lasts, ({ text }) => endsSentence(text)) < RULE - 1 / sections.length)
    return [];
  return findEach(sections, ({ law }, i) => {
    const above = law?.at(-2);
    const last = law?.at(-1);
    // A blank closes a form, unless it closes the law too.
    if (i < sections.length - 1 && last?.text.includes("____")) return undefined;
    return above && last && endsSentence(above.text) && isLoosePhrase(last) ? last : undefined;
  });
}

/** Nothing marks the end of the last section, so what it holds after a full stop should be like what the others hold. */
function runsOn(sections: readonly SectionDraft[], lines: readonly Line[]): Paragraph[] {
  const last = sections.at(-1)?.law ?? [];
  if (last.length < 2) return [];
  const byIndex = new Map(lines.map((line) => [line.paragraph.index, line]));
  const earlier = findEach(
    sections.slice(0, -1).flatMap(({ law = [] }) => law),
    ({ index }) => byIndex.get(index),
  );
  const looks = new Set(earlier.map(({ look }) => look));
  const hasFragments = earlier.some((line) => isFragment(line) && !line.introduced && !line.label);
  for (let i = 1; i < last.length; i++) {
    const [above, own] = [last[i - 1] as Paragraph, last[i] as Paragraph];
    const [before, line] = [byIndex.get(above.index), byIndex.get(own.index)];
    if (opensItem(own.text) || own.container?.tag === "li" || !hasLetters(own.text)) continue;
    if (announcesText(above.text)) break;
    if (!line || !endsSentence(above.text) || absenceIn(own.text) || line.label?.kind === "inner") continue;
    const after = last.slice(i, i + LOOK_AHEAD).map(({ text }) => text);
    // "Signed by:" has only names after it.
    if (announces(own.text) && (announcesText(own.text.slice(0, -1)) || after.some(endsSentence))) continue;
    const isTitle = own.centered || isCapitals(own.text) || isHeadingTag(own.tag);
    if (after.some((text) => (commands(text) && !isTitle) || /^\(\w{1,3}\)|[$€£%]/.test(text))) continue;
    const mayBeSubheading = !isTitle && (byIndex.get(last[i + 1]?.index ?? -1)?.prose ?? 0) > 0;
    const isOdd = isFragment(line)
      ? !hasFragments && !mayBeSubheading
      : (sections.length > 2 && !looks.has(line.look) && line.look !== before?.look && before?.prose !== 0) ||
        (sections.length > 1 &&
          commences(above.text) &&
          !after.some(commences) &&
          !readsAsSentence(own.text));
    if (isOdd) return [own];
  }
  return [];
}

/** Wording that lacks its full stop looks like a heading, and only a page's habit can tell the two apart. */
function loneHeading(
  headings: readonly Line[],
  sections: readonly SectionDraft[],
  lines: readonly Line[],
): Paragraph[] {
  const [heading, other] = headings;
  if (!heading || other) return [];
  const above = lines[lines.indexOf(heading) - 1];
  const followsLaw = sections.some(({ law }) => law?.at(-1)?.index === above?.paragraph.index);
  const looksAlike = lines.some(({ prose, look }) => prose > 0 && look === heading.look);
  return followsLaw && looksAlike ? [heading.paragraph] : [];
}

function missedNames(sections: readonly SectionDraft[]): Paragraph[] {
  if (share(sections, ({ name }) => name) < RULE) return [];
  const isNearlyAll = share(sections, ({ name }) => name) >= NEARLY_ALL;
  const readsAsName = ({ text }: Paragraph): boolean =>
    extentOf(text) < 100 &&
    hasLetters(text) &&
    !absenceIn(text) &&
    !announces(text) &&
    !(endsSentence(text) && (opensItem(text) || wordCount(text) > LONGEST_CAPTION)) &&
    !/^\(/.test(text);
  return sections
    .filter(({ name }) => !name)
    .flatMap(({ number, law: [first, second] = [] }) =>
      number &&
      /\d/.test(number) &&
      first &&
      second &&
      (readsAsName(first) || (isNearlyAll && isFragment(first) && !opensItem(second.text)))
        ? [first]
        : [],
    );
}

/** Lines with the sections' own label and wording, before the first of them or under a heading between two. */
function leadersOutside(
  { sections, frontMatter = [], notes = [] }: ChapterReading,
  label: Label | undefined,
  lines: readonly Line[],
): Paragraph[] {
  if (!label?.word) return [];
  const last = sections.at(-1)?.leader?.index ?? 0;
  const outside = new Set([...frontMatter, ...notes.flatMap(({ body }) => body)].map(({ index }) => index));
  const isLike = ({ label: own, prose, paragraph, introduced }: Line): boolean =>
    paragraph.index < last &&
    prose > 60 &&
    !introduced &&
    own?.word === label?.word &&
    own?.punctuation === label?.punctuation &&
    !own?.opensQuote &&
    outside.has(paragraph.index);
  return lines.filter(isLike).map(({ paragraph }) => paragraph);
}

/** Lines that look and open as the leaders do, yet stand in a section's wording or after the last. */
function unreadLeaders(
  { sections, backMatter = [] }: ChapterReading,
  label: Label | undefined,
  lines: readonly Line[],
): Paragraph[] {
  const middle = sections[sections.length >> 1]?.leader?.index;
  const model = lines.find(({ paragraph }) => paragraph.index === middle);
  if (!label || !model || !standsOut(model) || sections.length < 3) return [];
  const opening = model.text.slice(0, model.label?.numberAt);
  const alike = lines.filter(
    (line) =>
      line.label?.word !== label.word &&
      line.place === model.place &&
      !line.introduced &&
      line.text.startsWith(opening) &&
      /^\p{Nd}/u.test(line.text.slice(opening.length, opening.length + 2)) &&
      (label.numberAt > 0 || line.text.slice(0, 24).includes(label.spelling)) &&
      (model.displayed ? line.look === model.look : boldLead(line.paragraph).length > opening.length),
  );
  if (alike.length === 0) return [];
  const kept = new Set([...backMatter, ...sections.flatMap(({ law = [] }) => law)].map(({ index }) => index));
  for (const { leader } of sections) kept.delete(leader?.index ?? -1);
  return alike.map(({ paragraph }) => paragraph).filter(({ index }) => kept.has(index));
}
