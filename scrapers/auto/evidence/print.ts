/** Undoes what printing did to a text that is published line by line: page headers, line numbers and wrapping. */
import { chunkWhile } from "../../../src/sequence/index.js";
import { joinParagraphs, type Paragraph, sliceParagraph } from "../../../src/toolkit.js";
import { readLabels } from "../labels/label.js";
import type { Ledger } from "./ledger.js";
import { count, groupBy, share } from "./tally.js";
import { endsSentence, isCapitals, opensItem, opensLower, pauses, templateOf } from "./text.js";

const WIDEST_LINE = 140;
const SHORTEST_PAGE = 8;

export function withoutPrinting(paragraphs: readonly Paragraph[], ledger: Ledger): readonly Paragraph[] {
  const unnumbered = withoutLineNumbers(paragraphs, ledger);
  const width = wrappedWidth(unnumbered);
  const headers = pageHeaders(unnumbered, width !== undefined);
  ledger.leaveOut([...headers], "a page's header or footer");
  const body = unnumbered.filter((paragraph) => !headers.has(paragraph));
  if (width === undefined) return body;
  return [...chunkWhile(body, (line, next) => wrapsInto(line, next, width))].map((lines) => {
    ledger.join(lines);
    return joinParagraphs(lines);
  });
}

const breaksSentence = (line: Paragraph | undefined, next: Paragraph | undefined): boolean =>
  line !== undefined &&
  next !== undefined &&
  /[\p{L},]$/u.test(line.text.slice(-1)) &&
  opensLower(next.text) &&
  !opensItem(next.text);

/** The width at which lines are wrapped, if they are. */
function wrappedWidth(paragraphs: readonly Paragraph[]): number | undefined {
  if (share(paragraphs, ({ text }) => text.length > WIDEST_LINE) > 0.03) return undefined;
  const broken = paragraphs.filter(
    (line, i) => line.text.length > 40 && breaksSentence(line, paragraphs[i + 1]),
  );
  if (broken.length < (broken[0]?.tag === "pre" ? 1 : 3) || broken.length < paragraphs.length * 0.08)
    return undefined;
  return broken.map(({ text }) => text.length).sort((a, b) => a - b)[broken.length >> 1];
}

function wrapsInto(line: Paragraph, next: Paragraph, width: number): boolean {
  if (opensItem(next.text) && !/[\p{L}\d]$/u.test(line.text)) return false;
  if (line.gaps.length > 0 || /[.;:](?: and| or)?$|--$/.test(line.text))
    return !next.afterBlank && opensLower(next.text) && !opensItem(next.text);
  if (breaksSentence(line, next)) return true;
  const isFull = line.text.length + next.text.search(/ |$/) > width * 0.8;
  const [label] = readLabels(next);
  const isAlone = label?.end === next.text.length;
  const leads =
    label &&
    (label.kind !== "unknown" || isAlone) &&
    (label.kind === "bare"
      ? label.punctuation && !isAlone
      : !opensLower(next.text) && (label.punctuation ? !isAlone || endsSentence(line.text) : isAlone));
  return (
    isFull &&
    !next.afterBlank &&
    !leads &&
    !endsSentence(line.text) &&
    (isCapitals(line.text) === isCapitals(next.text) || !isCapitals(line.text))
  );
}

/** A bill numbers each line of a page from 1, in the line or in a cell before it. */
function withoutLineNumbers(paragraphs: readonly Paragraph[], ledger: Ledger): readonly Paragraph[] {
  const numbered = paragraphs.flatMap((paragraph, at) => {
    const [printed, value] = /^(?:\d{1,3}[-.](?=\d))?(\d{1,3})(?: |$)/.exec(paragraph.text) ?? [];
    return printed ? [{ paragraph, at, value: Number(value), length: printed.length }] : [];
  });
  const pages = [...chunkWhile(numbered, (a, b) => b.value === a.value + 1 && b.at - a.at <= 2)];
  const full = pages.filter((page) => page.length >= SHORTEST_PAGE).flat();
  const wordingOf = ({ paragraph, at, length }: (typeof numbered)[number]): string =>
    paragraph.text.slice(length) || (paragraphs[at + 1]?.text ?? "");
  const isWrapped =
    share(full, (line) => opensLower(wordingOf(line))) > 0.2 &&
    share(full, (line) => !endsSentence(wordingOf(line)) && !pauses(wordingOf(line))) > 0.3;
  if (!isWrapped || full.length < count(paragraphs, ({ text }) => text.length > 30) * 0.5) return paragraphs;
  const lengths = new Map(
    pages
      .filter((page) => page.length > 1 || page[0].value === 1)
      .flat()
      .map(({ paragraph, length }) => [paragraph, length]),
  );
  return paragraphs.flatMap((paragraph) => {
    const length = lengths.get(paragraph);
    if (length === undefined) return [paragraph];
    ledger.excuse(paragraph, 0, length);
    const rest = sliceParagraph(paragraph, length);
    if (rest.length === 0) ledger.mark(paragraph, "skipped", "a line's number");
    return rest;
  });
}

const PAGE_NUMBER =
  /^[-–—[( ]*(?:(?:page|p[aá]g(?:ina)?\.?|seite) # ?(?:\p{L}+\.? #)?|#(?= ?[-–—]$))[-–—\]) ]*$/iu;

/** Short lines that come again a page apart, and either count the pages or break into sentences. */
function pageHeaders(paragraphs: readonly Paragraph[], isWrapped: boolean): Set<Paragraph> {
  const short = paragraphs
    .map((paragraph, at) => ({ paragraph, at }))
    .filter(({ paragraph: { text, container } }) => text.length <= 100 && (isWrapped || !container));
  const repeated = [...groupBy(short, ({ paragraph }) => templateOf(paragraph.text))].filter(
    ([template, lines]) =>
      PAGE_NUMBER.test(template) ||
      (lines.length > 1 &&
        template.length > 3 &&
        !opensLower(template) &&
        !opensItem(template) &&
        !pauses(template) &&
        lines.every(({ at }, i) => at - (lines[i - 1]?.at ?? -Infinity) >= SHORTEST_PAGE / 2)),
  );
  const places = new Set(repeated.flatMap(([, lines]) => lines.map(({ at }) => at)));
  const interrupts = ({ at }: { at: number }): boolean => {
    let [before, after] = [at - 1, at + 1];
    while (places.has(before) && before > at - 4) before--;
    while (places.has(after) && after < at + 4) after++;
    return (
      breaksSentence(paragraphs[before], paragraphs[after]) &&
      !paragraphs[at]?.container?.parent?.children.slice(2).length
    );
  };
  const headers = repeated.filter(([template, lines]) => {
    const isNumbered = template.includes("#");
    if (PAGE_NUMBER.test(template))
      return lines.length > 1 || lines.some(interrupts) || /\p{L}/u.test(template);
    const isLeader = /^(?:unit|division)$/.test(
      readLabels((lines[0] as (typeof lines)[number]).paragraph)[0]?.kind ?? "",
    );
    return !isLeader && count(lines, interrupts) >= (isNumbered ? 1 : 2) && share(lines, interrupts) >= 0.2;
  });
  return new Set(headers.flatMap(([, lines]) => lines.map(({ paragraph }) => paragraph)));
}
