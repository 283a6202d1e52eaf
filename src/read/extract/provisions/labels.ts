import { romanValue } from "../../language/labels/roman.js";

/** The styles of label that a publisher uses, each by its first label. */
export interface Levels {
  styles: readonly string[];
  /** They nest in this order, each at most once. */
  ordered: boolean;
}

/** For a publisher that is not known. */
export const ANY_LEVELS: Levels = {
  styles: "(1) (a) (i) (A) (I) (aa) (AA) (aaa) 1. 1) a. a) i. i) A. A) I. I) aa) aaa)".split(" "),
  ordered: false,
};

const ORDERED = new WeakMap<readonly string[], Levels>();

/** The levels of a publisher whose styles nest in a known order. */
export function orderedLevels(styles: readonly string[]): Levels {
  const levels = ORDERED.get(styles) ?? { styles, ordered: true };
  ORDERED.set(styles, levels);
  return levels;
}

/** One way to read a label: `(i)` is the ninth letter or the first numeral. */
export interface Meaning {
  /** An index into the publisher's levels. */
  level: number;
  ordinal: number;
}

export interface Label {
  /** As printed: `(a)`, `1.` */
  printed: string;
  token: string;
  meanings: readonly Meaning[];
  /** Where it ends in its line. */
  end: number;
  /** Where it may start a list in a style that is already open: under any label, or under one of another style. */
  recurs?: "anywhere" | "under-others";
}

/** A point is left out of bare labels, where "2.1." is a level of its own. */
const LABEL =
  / ?(?:\((\w{1,7}(?:[-.]\d{1,2}|-[a-zA-Z]|[⁰¹²³⁴-⁹]{1,2}|½)?)\)|(\w{1,7}(?:-[a-zA-Z]|(?<=[a-zA-Z])-\d{1,2}|[⁰¹²³⁴-⁹]{1,2}|½)?)[°ºᵒ]?([.)])(?= |$))/y;
/** A wrapped line can start with the tail of a cross-reference. */
const REFERENCE_TAIL = /^(?:[,.;]| of (?:this|that) (?:sub)?(?:section|paragraph)| (?:to|and|or) \(\w+\))/;
const MOST_STACKED = 8;

/** The labels that a line opens with. They stack, as in `(5)(a)`. */
export function leadingLabels(line: string, levels: Levels): Label[] {
  const labels: Label[] = [];
  LABEL.lastIndex = 0;
  for (let match = LABEL.exec(line); match && labels.length < MOST_STACKED; match = LABEL.exec(line)) {
    const token = match[1] ?? match[2] ?? "";
    const printed = match[0].trimStart();
    const meanings = remembered(levels, printed, () =>
      meaningsOf(token, match[1] ? "(#)" : `#${match[3]}`, levels),
    );
    if (meanings.length === 0) break;
    labels.push({ printed, token, meanings, end: LABEL.lastIndex });
  }
  const end = labels.at(-1)?.end;
  return end !== undefined && REFERENCE_TAIL.test(line.slice(end, end + 32)) ? [] : labels;
}

const MOST_REMEMBERED = 2000;
const meaningsKnown = new WeakMap<Levels, Map<string, readonly Meaning[]>>();

/** A code prints the same few labels thousands of times. */
function remembered(levels: Levels, printed: string, read: () => Meaning[]): readonly Meaning[] {
  let known = meaningsKnown.get(levels);
  if (!known || known.size > MOST_REMEMBERED) {
    known = new Map();
    meaningsKnown.set(levels, known);
  }
  let meanings = known.get(printed);
  if (!meanings) {
    meanings = read();
    known.set(printed, meanings);
  }
  return meanings;
}

function meaningsOf(token: string, frame: string, levels: Levels): Meaning[] {
  const raised = token.search(/\W/);
  if (raised > 0) {
    // An inserted (2¹), (2.5) or (2-a) lies between (2) and (3).
    const added = token.slice(raised).replace(/^[-.]/, "").replace("½", "50").normalize("NFKC");
    const part = (/\d/.test(added) ? Number(added) : (letterValue(added) ?? 0)) / 100;
    const bases = meaningsOf(token.slice(0, raised), frame, levels);
    return bases.map(({ level, ordinal }) => ({ level, ordinal: ordinal + part }));
  }
  const meanings: Meaning[] = [];
  const add = (first: string, ordinal: number | undefined): void => {
    const level = ordinal ? levels.styles.indexOf(frame.replace("#", first)) : -1;
    if (ordinal && level >= 0) meanings.push({ level, ordinal });
  };
  const [, digits, inserted] = /^(\d{1,3})([a-zA-Z])?$/.exec(token) ?? [];
  if (digits) {
    // An inserted (18a) lies between (18) and (19).
    add("1", Number(digits) + (inserted ? (letterValue(inserted) ?? 0) / 100 : 0));
  } else if (/^[a-z]+$/.test(token)) {
    add("a", letterValue(token));
    add("i", romanValue(token));
    if (!levels.ordered && frame !== "#.") add("a", insertedValue(token));
  } else if (/^[A-Z]+$/.test(token)) {
    add("A", letterValue(token));
    add("I", romanValue(token));
    // (L) is printed for (l), which looks like a one.
    if (token[0] === "L") add("a", letterValue(token));
  }
  if (/^([a-zA-Z])\1\1?$/.test(token)) {
    add((token < "a" ? "A" : "a").repeat(token.length), letterValue(token.charAt(0)));
  }
  return meanings;
}

/** An inserted (aa) or (ba) lies after (a) or (b). */
function insertedValue(token: string): number | undefined {
  if (!/^(?:aa|([a-z])(?!\1)[a-h])$/.test(token)) return undefined;
  return token.charCodeAt(0) - 96 + (token.charCodeAt(1) - 96) / 100;
}

/** After z come aa, bb and so on. */
function letterValue(letters: string): number | undefined {
  if (letters !== letters[0]?.repeat(letters.length)) return undefined;
  return letters.toLowerCase().charCodeAt(0) - 96 + 26 * (letters.length - 1);
}

export function follows(previous: number, next: number): boolean {
  return next === Math.floor(previous) + 1 || (next > previous && Math.floor(next) === Math.floor(previous));
}
