import { UsageError } from "../../model/errors.js";
import { compareNumbers, inRange, unpadded } from "../../model/numbers.js";
import { CHAPTER_NUMBER } from "../../model/primitives.js";

/** Ranges of chapters; a lone chapter is both ends of one. */
export type Selection = readonly (readonly [string, string])[];

const RANGE = /^(\d{1,6}[a-z]?)(?: ?[-–] ?(\d{1,6}[a-z]?))?$/i;

/** Reads a list like "1,90-92,72A". Where chapters need not be numbers, an item can also be a name. */
export function readSelection(list: string, numbersOnly: boolean): Selection {
  const items = list.split(",").map((item) => item.trim());
  if (items.at(-1) === "" && items.length > 1) items.pop();
  return items.map((item) => {
    const [, first, last = first] = RANGE.exec(item) ?? [];
    if (first && last) {
      if (compareNumbers(unpadded(first), unpadded(last)) <= 0) return [unpadded(first), unpadded(last)];
      // Many codes number their chapters within a title, as 42-11.
      if (numbersOnly) throw new UsageError(`the range of chapters "${item}" runs backwards`);
    }
    if (!numbersOnly && CHAPTER_NUMBER.test(item)) return [item, item];
    throw new UsageError(`"${item}" is not a chapter or a range of chapters; write a list like 1,90-92,72A`);
  });
}

/** The range 90-92 includes 92A; the lone 92 does not. Where chapters are numbered like 1-2, that names one. */
export function selects(selection: Selection, number: string): boolean {
  const isCompound = /^\d+[a-z]?-\d+[a-z]?$/i.test(number);
  return selection.some((range) =>
    range[0] === range[1]
      ? number === range[0]
      : isCompound
        ? number === range.join("-")
        : inRange(number, range),
  );
}
