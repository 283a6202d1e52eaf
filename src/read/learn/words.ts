/** Finds typed or pasted wording on a page, by its letters and digits alone. */
import type { Line } from "../lines/lines.js";
import type { Range } from "../recipe/parts.js";

export interface Word<T = Line> {
  line: T;
  from: number;
  to: number;
  letters: string;
  /** How unlikely it is that wording starts or stops just before it. */
  edge: number;
}

/** Scripts without spaces are matched a character at a time, and so are signs such as № that spell letters. */
const WORD =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}\p{S}]|\p{N}+|(?:(?![\u0e00-\u0e7f\u3040-\u9fff])[\p{L}\p{M}])+/gu;
const EDGE = { line: 0.3, element: 1, punctuation: 1.5, space: 3, none: 4 };
const SKIPPED_WORD = 0.02;
/** A name or a law starts soon after its number, unlike a credit or a note. */
const WORD_BEFORE = 0.2;
const BEAM = 24;
const LONGEST_GAP = 6000;

export function lettersOf(text: string | null | undefined): string {
  return (text ?? "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "")
    .replaceAll("ς", "σ");
}

/** An example's law that opens or ends with … says nothing of what stands there. */
export const opensLate = (law: string): boolean => law.trimStart().startsWith("…");
export const stopsEarly = (law: string): boolean => law.trimEnd().endsWith("…");

export function wordsOf<T extends Pick<Line, "paragraph">>(line: T): Word<T>[] {
  const { text, spans } = line.paragraph;
  const starts = [...new Set([0, ...spans.map(({ at }) => at)]), text.length];
  const words: Word<T>[] = [];
  starts.slice(0, -1).forEach((start, i) => {
    let opensElement = true;
    for (const { 0: printed, index } of text.slice(start, starts[i + 1]).matchAll(WORD)) {
      const [from, last] = [start + index, words.at(-1)];
      const gap = text.slice(last?.to, from);
      const followsFigure = words.length === 1 && /^\d+$/.test(last?.letters ?? "");
      const inText = gap === "" ? EDGE.none : gap === " " ? EDGE.space : EDGE.punctuation;
      const edge = !last ? EDGE.line : opensElement || followsFigure ? EDGE.element : inText;
      const letters = lettersOf(printed);
      if (letters) words.push({ line, from, to: from + printed.length, letters, edge });
      opensElement = false;
    }
  });
  return words;
}

/** Where some letters stand in a line, in one piece. */
export function rangeOf(line: Line, letters: string, from = 0): Range | undefined {
  const words = letters ? wordsOf(line).filter((word) => word.from >= from) : [];
  for (const [i, first] of words.entries()) {
    let [length, at] = [0, i];
    for (let word = words[at]; word && letters.startsWith(word.letters, length); word = words[++at]) {
      length += word.letters.length;
      if (length === letters.length) return [first.from, word.to];
    }
  }
  return undefined;
}

export interface Alignment {
  /** The places of its words, in order. */
  taken: number[];
  cost: number;
}

interface Path {
  /** How many letters it has matched. */
  length: number;
  cost: number;
  breaks: number;
  last: { at: number; before: Path["last"] } | undefined;
}

/**
 * Matches letters against the words from `start` on, beginning within `reach` of it. Words that stand
 * amid them are passed over, most readily whole lines and elements; `isFree` ones cost nothing.
 */
export function align(
  words: readonly Word[],
  letters: string,
  start: number,
  reach: number,
  isFree?: (at: number) => boolean,
): Alignment | undefined {
  let paths: Path[] = [{ length: 0, cost: 0, breaks: 0, last: undefined }];
  let best: Path | undefined;
  for (let at = start; at < words.length && paths.length > 0; at++) {
    const word = words[at] as Word;
    const next = new Map<number, Path>();
    const offer = (path: Path, isTaking: boolean): void => {
      const key = path.length * 2 + Number(isTaking);
      const isSound = path.breaks <= 7 + path.length / 15 && path.cost < (best?.cost ?? Infinity);
      if (isSound && path.cost < (next.get(key)?.cost ?? Infinity)) next.set(key, path);
    };
    const free = isFree?.(at);
    for (const path of paths) {
      const { length, cost, breaks, last } = path;
      const wasTaking = last?.at === at - 1;
      if (!free && letters.startsWith(word.letters, length)) {
        const edge = wasTaking ? 0 : word.edge;
        const taking = {
          length: length + word.letters.length,
          cost: cost + edge,
          breaks: breaks + (last ? edge : 0),
          last: { at, before: last },
        };
        if (taking.length < letters.length) offer(taking, true);
        else if (taking.breaks <= 7 + taking.length / 15) {
          taking.cost += words[at + 1]?.edge ?? 0;
          if (taking.cost < (best?.cost ?? Infinity)) best = taking;
        }
      }
      const edge = wasTaking ? word.edge : 0;
      if (last ? at - last.at < LONGEST_GAP : at - start < reach)
        offer(
          {
            length,
            cost: cost + edge + (free ? 0 : last || isFree ? SKIPPED_WORD : WORD_BEFORE),
            breaks: breaks + edge,
            last,
          },
          false,
        );
    }
    paths = [...next.values()];
    // A path that has come further has paid for more breaks, so that is allowed for.
    if (paths.length > BEAM)
      paths = paths.sort((a, b) => a.cost - b.cost + (b.length - a.length) / 20).slice(0, BEAM);
  }
  const taken: number[] = [];
  for (let link = best?.last; link; link = link.before) taken.push(link.at);
  return best && { taken: taken.reverse(), cost: best.cost };
}
