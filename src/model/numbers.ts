const PARTS = /\d+|\D+/g;

/** Orders chapter numbers as people do: 9, 10, 72, 72A, 73. It ignores the machine's locale. */
export function compareNumbers(a: string, b: string): number {
  const left = a.match(PARTS) ?? [];
  const right = b.match(PARTS) ?? [];
  for (let i = 0; i < left.length && i < right.length; i++) {
    const [x = "", y = ""] = [left[i], right[i]];
    const order = (/^\d/.test(x) && /^\d/.test(y) && Number(x) - Number(y)) || compareText(x, y);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Orders section numbers whose last part is a decimal fraction: 0.030, 0.0302, 0.031. */
export function compareDecimals(a: string, b: string): number {
  const [left, right] = [a.lastIndexOf("."), b.lastIndexOf(".")];
  const [chapter, other] = [a.slice(0, left), b.slice(0, right)];
  return chapter === other ? compareText(a.slice(left), b.slice(right)) : compareNumbers(chapter, other);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** "072a" becomes "72A". Other kinds of number stay as they are. */
export function unpadded(number: string): string {
  return /^\d+[a-z]?$/i.test(number) ? number.replace(/^0+(?=\d)/, "").toUpperCase() : number;
}

/** A range that ends at 92 includes 92A. */
export function inRange(number: string, [first, last]: readonly [string, string]): boolean {
  if (compareNumbers(number, first) < 0) return false;
  return compareNumbers(number, last) <= 0 || number.replace(/(?<=\d)[A-Z]$/, "") === last;
}

/** The title that holds a chapter. Where 286A could end one title or start the next, it starts the next. */
export function titleOf<T extends { chapter_range: [string, string]; chapters?: string[] | undefined }>(
  number: string,
  titles: readonly T[],
): T | undefined {
  return titles.findLast((title) => title.chapters?.includes(number) ?? inRange(number, title.chapter_range));
}
