import type { Chapter, Section } from "../../model/chapter.js";
import { CatchlineError, UsageError } from "../../model/errors.js";
import { inRange } from "../../model/numbers.js";
import type { Dataset } from "../../store/dataset/read.js";
import { numberKey, readCitation, splitChapter, tidyCitation } from "./citation.js";
import { type Passage, passageOf } from "./look-up.js";
import { compareSections } from "./reach.js";

/** A citation of more than one section. */
export interface CitedSpan {
  kind: "chapter" | "range";
  code: string;
  first: string;
  last: string;
}

const CHAPTERS =
  /^(.*?)\b(?:chapters?\s|(?:chap|chs?)(?:\.|\s))\s*([^\s–]+?)(?:(?:\s+(?:to|through)\s+|\s*–\s*)(\S+))?$/i;
const SPACED_RANGE = /^(.*\d\w*)\s+(?:to|through|-|–)\s+([^()]+)$/i;
// A hyphen also stands inside numbers such as 1-2-3, so it joins only two like 901.010.
const RANGE = /^(.*\d\w*)(?:\s*–\s*|(?<=\w\.\d{3,})-(?=\w+\.\d{3,}$))([^()]+)$/i;

/** Reads "ORS chapter 901", "chapters 901 to 903" or "ORS 901.010 to 901.030"; `undefined` for anything else. */
export function readSpan(typed: string): CitedSpan | undefined {
  const text = tidyCitation(typed);
  const [, prefix, chapter, through] = CHAPTERS.exec(text) ?? [];
  const [, from, to] = chapter
    ? [text, `${prefix} ${chapter}`, through ?? chapter]
    : (SPACED_RANGE.exec(text) ?? RANGE.exec(text) ?? []);
  if (!from || !to) return undefined;
  const [{ code, number: first }, { number: last }] = [readCitation(from), readCitation(to)];
  return { kind: chapter ? "chapter" : "range", code, first, last };
}

/** Whether the dash of "1–102" is part of one number, as it is in a code whose numbers have dashes. */
export function isOneNumber(typed: string, dataset: Dataset): boolean {
  const text = tidyCitation(typed);
  if (!/\w–\w/.test(text) || CHAPTERS.test(text) || SPACED_RANGE.test(text)) return false;
  const dashes = (number: string): number => numberKey(number).split("-").length;
  return dataset.index.chapters
    .slice(0, 3)
    .some(({ number }) =>
      dataset
        .chapter(number)
        ?.sections.some((each) => each.status === "current" && dashes(each.number ?? "") >= dashes(text)),
    );
}

export function chaptersIn(dataset: Dataset, { first, last }: CitedSpan): Chapter[] {
  const isWanted = (number: string): boolean =>
    first === last
      ? number.toLowerCase() === first.toLowerCase()
      : inRange(number, [first.toUpperCase(), last.toUpperCase()]);
  const found = dataset.index.chapters.flatMap(
    ({ number }) => (isWanted(number) && dataset.chapter(number)) || [],
  );
  if (found.length > 0) return found;
  const name = first === last ? first : `from ${first} to ${last}`;
  throw new CatchlineError("not-found", `${dataset.directory} has no chapter ${name}`);
}

/** The ends of a range need not be sections themselves. "CHAPTER/ID" at its start keeps it to one chapter. */
export function passagesIn(dataset: Dataset, span: CitedSpan, day: string | undefined): Passage[] {
  const { id: first, chapter: named } = splitChapter(numberKey(span.first).toUpperCase());
  const last = splitChapter(numberKey(span.last).toUpperCase()).id;
  if (compareSections(first, last) > 0)
    throw new UsageError(`the range runs backwards: ${first} is after ${last}`);
  const all = dataset.index.chapters.map(({ number }) => number);
  const [start = -1, end = -1] = [first, last].map((each) =>
    all.findIndex((number) => number.toUpperCase() === (named ?? /^(.+)\./.exec(each)?.[1])),
  );
  const isInside = ({ number }: Section): boolean =>
    number !== null &&
    compareSections(first, numberKey(number).toUpperCase()) <= 0 &&
    compareSections(numberKey(number).toUpperCase(), last) <= 0;
  const chapters = start >= 0 && end >= 0 ? all.slice(start, end + 1) : named ? [] : all;
  const found = chapters.flatMap((number) => {
    const { sections = [], warnings = [] } = dataset.chapter(number) ?? {};
    return sections.filter(isInside).map((section) =>
      passageOf(
        section,
        warnings.filter(({ place }) => place === section.id),
        [],
        day,
      ),
    );
  });
  if (found.length > 0) return found;
  throw new CatchlineError(
    "not-found",
    `${dataset.directory} has no section from ${span.first} to ${span.last}`,
  );
}
