/** What each word of a paragraph was taken for, as a person would say it. */
import { diffArrays } from "diff";
import { readLabels } from "../../read/language/labels/label.js";
import { LONGEST_PREFIX } from "../../read/learn/leader-beliefs.js";
import { lettersOf, wordsOf } from "../../read/learn/words.js";
import { endsSentence } from "../../read/lines/text.js";
import { boldLead, type Paragraph, sliceParagraph } from "../../read/page/paragraph.js";
import type { SectionDraft } from "../../read/scraper/reading.js";
import { chunkBy } from "../../sequence/index.js";
import type { InspectedParagraph } from "./inspection.js";

/** "label" is a number with its word, and "outside" what stands between sections or after them. */
export type Mark = "label" | "name" | "law" | "credit" | "note" | "furniture" | "outside";

export interface Word {
  /** With the punctuation that clings to it, and the space after it. */
  printed: string;
  letters: string;
  from: number;
}

const LONGEST_NAME = 120;
const WHOLE: Record<string, Mark> = {
  credit: "credit",
  note: "note",
  skipped: "furniture",
  navigation: "furniture",
};

export function wordsIn(paragraph: Paragraph): Word[] {
  const words = wordsOf({ paragraph });
  const starts = words.map(({ from }, i) => {
    const before = words[i - 1]?.to ?? 0;
    const gap = paragraph.text.slice(before, from);
    return i === 0
      ? 0
      : gap.includes(" ")
        ? before + gap.lastIndexOf(" ") + 1
        : from - Number(/[[(]$/.test(gap));
  });
  return words.map(({ letters, from }, i) => ({
    letters,
    from,
    printed: paragraph.text.slice(starts[i], starts[i + 1]),
  }));
}

export function marksOf(
  { paragraph, role, starts }: InspectedParagraph,
  draft: SectionDraft | undefined,
): Mark[] {
  const words = wordsIn(paragraph);
  if (!draft || !/^(?:section|text)$/.test(role)) return words.map(() => WHOLE[role] ?? "outside");
  const law = (draft.law ?? draft.body).filter(({ index }) => index === paragraph.index).flatMap(wordsIn);
  // From the end, since a name often repeats the opening words of its law.
  const reversed = (some: readonly Word[]): string[] => some.map(({ letters }) => letters).reverse();
  const isLaw = diffArrays(reversed(words), reversed(law))
    .flatMap(({ added, removed, value }) => (added ? [] : value.map(() => !removed)))
    .reverse();
  const name = lettersOf(draft.name);
  const cited = lettersOf(draft.credit?.history.map(({ raw }) => raw).join(""));
  const noted = lettersOf(
    draft.notes?.flatMap(({ label, body }) => [label, ...body.map(({ text }) => text)]).join(""),
  );
  const overlaps = (a: string, b: string): boolean => a !== "" && (a.includes(b) || b.includes(a));
  const marks = [...chunkBy(words.entries(), ([i]) => isLaw[i])].flatMap((run): Mark[] => {
    const own = run.map(([, word]) => word);
    const letters = own.map((word) => word.letters).join("");
    if (isLaw[run[0][0]]) return own.map(() => "law");
    const isHead = role === "section" && run[0][0] === 0;
    if (isHead) return headMarks(own, starts ? name : letters);
    return own.map(() =>
      overlaps(cited, letters) ? "credit" : overlaps(noted, letters) ? "note" : "furniture",
    );
  });
  return draft.law ? marks : withClosingCredit(marks, paragraph, draft);
}

/** What stands before the name is the label. */
function headMarks(words: readonly Word[], name: string): Mark[] {
  const tail = (i: number): string =>
    words
      .slice(i)
      .map(({ letters }) => letters)
      .join("");
  const first = words.findIndex(
    (_, i) => name !== "" && (tail(i).startsWith(name) || name.startsWith(tail(i))),
  );
  let left = name.length;
  return words.map(({ letters }, i) => {
    if (first < 0 || i < first) return "label";
    left -= letters.length;
    return left >= 0 ? "name" : "furniture";
  });
}

function withClosingCredit(marks: Mark[], paragraph: Paragraph, { body, credit }: SectionDraft): Mark[] {
  const from =
    credit && body.at(-1)?.index === paragraph.index ? paragraph.text.lastIndexOf(credit.text) : -1;
  return wordsIn(paragraph).map((word, i) =>
    from >= 0 && word.from >= from ? "credit" : (marks[i] as Mark),
  );
}

/** The label that opens a paragraph, or one with a word of its own a little way in, as after a code's name. */
export function labelIn(paragraph: Paragraph): { number: string; end: number } | undefined {
  for (const { index } of paragraph.text.slice(0, LONGEST_PREFIX).matchAll(/(?<=^| )\S/g)) {
    const [label] = sliceParagraph(paragraph, index).flatMap(readLabels);
    if (label && (index === 0 || label.kind === "unit" || label.key.length > 1))
      return { number: label.number, end: index + label.end };
  }
  return undefined;
}

/** A paragraph that is newly said to start a section: its label, a name if one is set off after it, and law. */
export function leaderMarks(paragraph: Paragraph, picked: readonly [number, number] | undefined): Mark[] {
  const words = wordsIn(paragraph);
  const labelEnd = picked ? (words[picked[1] + 1]?.from ?? Infinity) : (labelIn(paragraph)?.end ?? 0);
  const rest = labelEnd < paragraph.text.length ? sliceParagraph(paragraph, labelEnd)[0] : undefined;
  const isCaption = rest && rest.text.length < LONGEST_NAME && !endsSentence(rest.text);
  const nameEnd = isCaption ? Infinity : boldLead(paragraph).length;
  return words.map(({ from }) => (from < labelEnd ? "label" : from < nameEnd ? "name" : "law"));
}
