/** How citations are listed, whatever the code: pinpoints, remarks, joining words and ranges. */

const letters = (all: string): string =>
  `[${all[0]}-${all.at(-1)}]{1,2}|${[...all].map((each) => `${each}{3,4}`).join("|")}`;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
/** Longer runs of letters are words, as in "§ 7.030 (fees)". */
export const LABEL: string = String.raw`\((?:\d{1,3}[a-z]?|${letters(ALPHABET)}|[ivxl]{3,6}|${letters(ALPHABET.toUpperCase())}|[IVXL]{3,6})\)`;
export const REMARK: string = String.raw`(?:,? inclusive| \((?:[^()]|\([^()]{1,8}\)){3,120}\)){0,2}`;
const DASH = "[-–—]{1,2}";
/** Its one group is the joining word. */
export const JOINER: string = `${REMARK}(, (?:and |or )?| and/or | and | or |,? to |,? through |${DASH}| [–—] )`;

export const joinsRange = (word: string): boolean => /to|through|[-–—]/.test(word);

const OLD_EDITION = / \(\d{4} (?:Edition|Replacement Part|Reprint)\)/iy;

export interface Item {
  target: string;
  endsRange: boolean;
  start: number;
  end: number;
}

/** `item` is sticky, and its groups are a number, its pinpoint, and a pinpoint that stands alone. */
export function listAt(text: string, from: number, item: RegExp, joiner: RegExp): Item[] {
  const items: Item[] = [];
  let start = from;
  let word = "";
  for (;;) {
    item.lastIndex = start;
    const [found, number, pinpoint = "", bare] = item.exec(text) ?? [];
    const target = bare
      ? beside(items.at(-1)?.target ?? "", bare.replaceAll(" ", ""))
      : number && number + pinpoint.replaceAll(" ", "");
    // A dash between spaces is as often punctuation.
    if (!found || !target || (/^ [–—] $/.test(word) && !/\d\W\d/.test(target))) return items;
    // It says that the number is an old edition's, so it belongs to the citation.
    OLD_EDITION.lastIndex = item.lastIndex;
    const end = OLD_EDITION.test(text) ? OLD_EDITION.lastIndex : item.lastIndex;
    items.push({ target, endsRange: joinsRange(word), start, end });
    joiner.lastIndex = end;
    word = joiner.exec(text)?.[1] ?? "";
    if (!word) return items;
    start = joiner.lastIndex;
  }
}

const shapeOf = (label: string): string => (/\d/.test(label) ? "1" : /[a-z]|L/.test(label) ? "a" : "A");

/** After 1.010(2)(a), a bare (b) is 1.010(2)(b) and a bare (3) is 1.010(3). */
export function beside(previous: string, bare: string): string | undefined {
  const [number, ...labels] = previous.split(/(?=\()/);
  const first = bare.slice(0, bare.indexOf(")") + 1);
  const sameShape = (label: string): boolean => shapeOf(label) === shapeOf(first);
  const bothRoman = /^\([ivxIVX]+\)$/.test(first) && /^\([ivxIVX]+\)$/.test(labels.findLast(sameShape) ?? "");
  const depth = bothRoman ? labels.findLastIndex(sameShape) : labels.findIndex(sameShape);
  return depth < 0 ? undefined : number + labels.slice(0, depth).join("") + bare;
}
