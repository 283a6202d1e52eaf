/** Undoes what printing did to a text that is published line by line: page headers, line numbers and wrapping. */

import { chunkWhile } from "../../sequence/index.js";
import { readLabels } from "../language/labels/label.js";
import { codeAt, isAsciiDigit } from "../language/words/ascii.js";
import { commands } from "../language/words/formulas.js";
import type { Ledger } from "../lines/ledger.js";
import { count, findEach, groupBy, share, without } from "../lines/tally.js";
import { endsSentence, isCapitals, opensItem, opensLower, pauses, templateOf } from "../lines/text.js";
import { joinParagraphs, type Paragraph, sliceParagraph } from "../page/paragraph.js";

const WIDEST_LINE = 140;
const SHORTEST_PAGE = 8;

export function withoutPrinting(paragraphs: readonly Paragraph[], ledger: Ledger): readonly Paragraph[] {
  const unnumbered = withoutLineNumbers(paragraphs, ledger);
  const width = wrappedWidth(unnumbered);
  const headers = pageHeaders(unnumbered, width !== undefined);
  ledger.leaveOut([...headers], "a page's header or footer");
  const body = without(unnumbered, headers);
  if (width === undefined) return body;
  return [...chunkWhile(body, (line, next) => wrapsInto(line, next, width))].map((lines) => {
    ledger.join(lines);
    return joinParagraphs(lines);
  });
}

const breaksSentence = (line: Paragraph | undefined, next: Paragraph | undefined): boolean =>
  line !== undefined &&
  next !== undefined &&
  opensLower(next.text) &&
  /[\p{L},]$/u.test(line.text.slice(-1)) &&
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
  const [cell, nextCell] = [line.container, next.container];
  if (cell?.tag === "td" && cell !== nextCell && cell.parent === nextCell?.parent) return false;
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
  const numbered = findEach(paragraphs, (paragraph, at) => {
    const match =
      isAsciiDigit(codeAt(paragraph.text, 0)) &&
      /^(?:\d{1,3}[-.](?=\d))?(\d{1,3})(?: |$)/.exec(paragraph.text);
    return match ? { paragraph, at, value: Number(match[1]), length: match[0].length } : undefined;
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

const isPageNumber = (template: string): boolean => template.includes("#") && PAGE_NUMBER.test(template);

/** Short lines that come again a page apart, and either count the pages or break into sentences. */
function pageHeaders(paragraphs: readonly Paragraph[], isWrapped: boolean): Set<Paragraph> {
  const short = findEach(paragraphs, (paragraph, at) =>
    paragraph.text.length <= 100 && (isWrapped || !paragraph.container) ? { paragraph, at } : undefined,
  );
  const repeated: [template: string, lines: typeof short][] = [];
  groupBy(short, ({ paragraph }) => templateOf(paragraph.text)).forEach((lines, template) => {
    const mayBeHeader =
      isPageNumber(template) ||
      (lines.length > 1 &&
        template.length > 3 &&
        !opensLower(template) &&
        !opensItem(template) &&
        !pauses(template) &&
        lines.every(({ at }, i) => i === 0 || at - (lines[i - 1]?.at ?? 0) >= SHORTEST_PAGE / 2) &&
        !commands(template));
    if (mayBeHeader) repeated.push([template, lines]);
  });
  const places = new Set(repeated.flatMap(([, lines]) => lines.map(({ at }) => at)));
  const interrupts = ({ at }: { at: number }): boolean => {
    let before = at - 1;
    let after = at + 1;
    while (places.has(before) && before > at - 4) before--;
    while (places.has(after) && after < at + 4) after++;
    return (
      breaksSentence(paragraphs[before], paragraphs[after]) &&
      !paragraphs[at]?.container?.parent?.children.slice(2).length
    );
  };
  const headers = repeated.filter(([template, lines]) => {
    const isNumbered = template.includes("#");
    if (isPageNumber(template)) return lines.length > 1 || lines.some(interrupts) || /\p{L}/u.test(template);
    const breaks = count(lines, interrupts);
    if (breaks < (isNumbered ? 1 : 2) || breaks / lines.length < 0.2) return false;
    const kind = readLabels((lines[0] as (typeof lines)[number]).paragraph)[0]?.kind;
    return kind !== "unit" && kind !== "division";
  });
  return new Set(headers.flatMap(([, lines]) => lines.map(({ paragraph }) => paragraph)));
}
