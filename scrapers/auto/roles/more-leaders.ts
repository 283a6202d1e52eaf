/** Leaders that the winning chain cannot hold, since they stand outside its numbering. */

import type { Label } from "../../../src/read/language/labels/label.js";
import { rises, stepBetween } from "../../../src/read/language/labels/succession.js";
import { fold } from "../../../src/read/language/words/fold.js";
import { actionIn } from "../../../src/read/language/words/history.js";
import {
  CLOSING_PROVISION,
  CLOSING_PROVISIONS,
  foldHeading,
  labelWord,
  TRANSITORY,
} from "../../../src/read/language/words/labels.js";
import { isAttachment, isShort } from "../../../src/read/lines/divisions.js";
import { isStruck, type Line } from "../../../src/read/lines/lines.js";
import { findEach, groupBy, largestGroups, rankOf, without } from "../../../src/read/lines/tally.js";
import { opensItem } from "../../../src/read/lines/text.js";
import type { Footnote } from "../../../src/read/passes/footnotes.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import { withDigits, withoutMarks } from "../../../src/read/passes/leader-numbers.js";
import type { Reading } from "../choice/readings.js";

export function allLeaders(
  reading: Reading,
  lines: readonly Line[],
  quoted: ReadonlySet<Line>,
  footnotes: readonly Footnote[],
): Leader[] {
  const { leaders, label } = reading;
  const own = withDigits(withoutMarks(leaders, footnotes));
  if (!label) return own;
  const taken = new Set(leaders.map(({ line }) => line));
  const free = lines.filter((line) => !taken.has(line) && !line.label?.opensQuote);
  const model = largestGroups(leaders, ({ line }) => line.look)[0]?.[0]?.line;
  if (!model) return own;
  const unquoted = without(free, quoted);
  const more = [
    ...spelledFirst(unquoted, reading, model),
    ...misprinted(reading, lines),
    ...noticesInGaps(reading, lines),
    ...struckOut(free, label, model),
    ...transitory(unquoted, reading, model),
    ...unnumberedPeers(unquoted, reading, model, lines),
  ];
  if (more.length === 0) return own;
  return [...new Map([...more, ...own].map((leader) => [leader.line, leader])).values()].sort(
    (a, b) => a.line.at - b.line.at,
  );
}

/** Where the sequence starts at 2, the first number may be spelled in a word that is not known. */
function spelledFirst(lines: readonly Line[], { leaders: [second] }: Reading, model: Line): Leader[] {
  const label = second?.label;
  if (!second || label?.key.join() !== "2" || label.numberAt === 0) return [];
  const word = second.line.text.slice(0, label.numberAt);
  const line = lines.findLast(
    (each) =>
      each.at < second.line.at && each.look === model.look && each.text.startsWith(word) && !each.label,
  );
  const [whole, ordinal] =
    /^([\p{L}\p{M}]+)(?: ?[.:\-–—]+ ?|$)/u.exec(line?.text.slice(word.length) ?? "") ?? [];
  if (!line || !whole || !ordinal) return [];
  return [
    {
      line,
      label: {
        ...label,
        number: "1",
        key: [1],
        numberEnd: word.length + ordinal.length,
        end: word.length + whole.length,
      },
    },
  ];
}

/** Lines just like the leaders and not announced are sections: with little wording if they are in order, or else, if few, with a wrong number. */
function misprinted({ leaders, strays }: Reading, lines: readonly Line[]): Leader[] {
  const areFew = strays.length <= Math.max(leaders.length / 50, leaders.length > 5 ? 2 : 0);
  const starts = leaders.map(({ line }) => line.at);
  return strays.filter(({ line, label, unlike }) => {
    const next = rankOf(starts, line.at);
    const isPlain = !line.boldLabel && !line.displayed && (label.kind !== "unit" || label.punctuation === "");
    if (next < 1 || next === starts.length || unlike > 0 || isPlain) return false;
    const [before, after] = [leaders[next - 1]?.label, leaders[next]?.label];
    const fits = before && after && rises(stepBetween(before, label)) && rises(stepBetween(label, after));
    if (!areFew && !(fits && strays.length < leaders.length)) return false;
    const above = lines.slice((leaders[next - 1]?.line.at ?? 0) + 1, line.at + 1);
    return !above.some(
      ({ introduced, text }, i) =>
        introduced && !opensItem(text) && (lines[line.at - above.length + i]?.prose ?? 0) > 0,
    );
  });
}

const NOTICE_OF_SECTION = /^[[({<](\p{L}+)\.? (\d+) (\p{L}+(?: \p{L}+)?).*[\])}>]$/u;

/** All that is left of a section may be an editor's line in its place: "[Section 6 repealed by…]". */
function noticesInGaps({ leaders }: Reading, lines: readonly Line[]): Leader[] {
  return findEach(leaders, ({ line: below, label: next }, i) => {
    const [previous, line] = [leaders[i - 1]?.label, lines[below.at - 1]];
    if (!previous || !line || line.text.length > 400 || next?.key.length !== 1) return undefined;
    const [, word = "", number = "", verb = ""] = NOTICE_OF_SECTION.exec(line.text) ?? [];
    const fillsGap = Number(number) > (previous.key[0] ?? 0) && Number(number) < (next.key[0] ?? 0);
    // The word may be inflected.
    const isOwnWord = next.word !== "" && fold(word.slice(0, 4)) === fold(next.spelling.slice(0, 4));
    if (!fillsGap || !isOwnWord || actionIn(verb) !== "repealed") return undefined;
    return {
      line,
      label: {
        ...next,
        number,
        key: [Number(number)],
        through: undefined,
        numberAt: 0,
        numberEnd: 0,
        end: 0,
      },
    };
  });
}

/** Earlier texts of a section, and sections that are gone. */
function struckOut(lines: readonly Line[], { word }: Label, model: Line): Leader[] {
  const isAlike = (line: Line): boolean =>
    word !== "" || (line.boldLabel === model.boldLabel && line.place === model.place && model.boldLabel);
  return lines
    .filter((line) => line.label?.word === word && isStruck(line) && isAlike(line))
    .map((line) => ({ line, label: line.label }));
}

/** "Artículo 2 transitorio", "Transitorio I", "Disposición final", and what is numbered afresh under "Transitorios". */
function transitory(lines: readonly Line[], { leaders, label: own }: Reading, model: Line): Leader[] {
  const [first, last] = [leaders[0]?.line.at ?? 0, leaders.at(-1)?.line.at ?? 0];
  const found: Leader[] = [];
  let isUnderHeading = false;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i] as Line;
    const { label, at, text } = line;
    if (at < first || line.introduced) continue;
    if (label?.qualifier && label.word === own?.word) found.push({ line, label });
    if (at < last || label?.qualifier) continue;
    if (isAttachment(line)) break;
    const start = foldHeading(text.slice(0, 60));
    const isArticle =
      label &&
      (label.word === own?.word
        ? label.kind !== "bare" || line.look === model.look
        : label.kind === "unit"
          ? label.word !== "§" || (found.at(-1)?.label?.word ?? "§") === "§"
          : label.kind === "bare" && label.notation === "words");
    const isOwnWord = label?.kind === "unknown" && line.prose > 0 && TRANSITORY.test(fold(label.spelling));
    if ((isUnderHeading && isArticle) || isOwnWord) found.push({ line, label });
    else if (
      CLOSING_PROVISION.test(start) &&
      /^\p{Lu}/u.test(text) &&
      lines[i + 1]?.label?.notation !== "words"
    )
      found.push({ line, label: closingLabel(line) });
    else if (!label && text.length < 100 && (CLOSING_PROVISIONS.test(start) || CLOSING_PROVISION.test(start)))
      isUnderHeading = true;
  }
  return found;
}

/** Its words up to the stop are all that it has for a number. */
function closingLabel({ text }: Line): Label {
  const [whole = "", number = ""] = /^([^.:—–]{1,60})[ .:\-–—]*/.exec(text) ?? [];
  const printed = { number: number.trim(), key: [], notation: "words" as const };
  return {
    ...printed,
    ...labelWord(""),
    spelling: "",
    punctuation: "",
    numberAt: 0,
    numberEnd: number.length,
    end: whole.length,
    opensQuote: false,
  };
}

/** Where whole bold lines with bare numbers lead, one without a number is a section too, unless it heads a subsection. */
function unnumberedPeers(
  free: readonly Line[],
  { leaders, label }: Reading,
  model: Line,
  lines: readonly Line[],
): Leader[] {
  const areWholeLines = leaders.every(({ line }) => line.bold && line.text.length > (line.label?.end ?? 0));
  if (label?.kind !== "bare" || label.key.length > 1 || !areWholeLines) return [];
  const peers = free.filter((line) => {
    const next = lines[line.at + 1];
    const isOverWording = next !== undefined && next.prose > 0 && !opensItem(next.text);
    return (
      !line.label &&
      line.at > (leaders[0]?.line.at ?? 0) &&
      line.look === model.look &&
      isShort(line) &&
      isOverWording &&
      !isAttachment(line)
    );
  });
  const unique = [...groupBy(peers, ({ text }) => text).values()].filter(({ length }) => length === 1);
  return unique.flat().map((line) => ({ line, label: undefined }));
}
