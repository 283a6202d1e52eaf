import type { Grammar } from "./citations.js";
import { isOfOtherLaw, mayBeOfOtherLaw } from "./elsewhere.js";
import type { Item } from "./lists.js";

export interface OwnCode {
  /** The page's section numbers. */
  numbers: readonly string[];
  /** What the page calls its sections, if not that. */
  label?: string | undefined;
  citeAs?: string | undefined;
  title?: string | undefined;
}

const MOST_SHAPES = 8;
const numberOf = ({ target }: Item): string => target.replace(/\(.*/, "");
const isPlain = (item: Item): boolean => /^\w+$/.test(numberOf(item));

/** How a code that no scraper knows cites itself, by the shape of its own section numbers. */
export function ownGrammar({ numbers, label, citeAs, title }: OwnCode): Grammar {
  const usable = numbers.filter((number) => /^\d[\w.:–-]*$/.test(number));
  const dash = usable.some((number) => number.includes("–")) ? "–" : "-";
  const own = new Set(usable.map((number) => number.replace(/[-–]/g, dash)));
  const shapes = [...new Set(usable.map(shapeOf))].sort((a, b) => b.length - a.length).slice(0, MOST_SHAPES);
  const shape = `(?:${shapes.join("|") || "(?!)"})`;
  // Where no number has a hyphen, one between two numbers makes a range.
  const longer = usable.some((number) => /[-–]\d/.test(number))
    ? String.raw`(?:[.:-]|${dash})\d`
    : String.raw`[.:]\d|-(?!${shape}(?!\w|[.:-]\d))\d`;
  const words = [
    "§§?|[Ss]ections?|[Ss]ecs?\\.",
    ...(label ? [`[${label[0]?.toUpperCase()}${label[0]}]${label.slice(1)}s?`] : []),
    ...(citeAs ? [] : [String.raw`[A-Z]{3,4}(?= \d+\W)`]),
  ];
  return {
    prefix:
      citeAs
        ?.replace(/ ?§+$/, "")
        .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
        .replaceAll("\\.", "\\.?") || undefined,
    section: String.raw`${shape}(?!\w|${longer})`,
    chapter: citeAs && String.raw`\d+[A-Z]?(?:[.-]\d+)*`,
    words: words.join("|"),
    keep(printed, text, opening) {
      const all = printed.map((item) => ({ ...item, target: item.target.replace(/[-–]/g, dash) }));
      // A plain number could be anything, so it must be one of the page's, unless the prefix is right before it.
      const stop = all.findIndex(
        (item, i) => isPlain(item) && !own.has(numberOf(item)) && (opening || i > 0),
      );
      const items = stop < 0 ? all : all.slice(0, stop);
      const [first, second] = all;
      if (!opening || !first) return items;
      const end = all.at(-1)?.end ?? 0;
      // "section 2-4" is one number, and none of this code's.
      if (
        second &&
        isPlain(first) &&
        /^[-–]$/.test(text.slice(first.end, second.start)) &&
        !/§§|s\b/.test(opening[0])
      )
        return [];
      if (isOfOtherLaw(text, end, title)) return [];
      const isOther = /^[A-Z]{3}/.test(opening[0]) || mayBeOfOtherLaw(text, opening.index, end, title);
      return !isOther || items.some((item) => !isPlain(item) && own.has(numberOf(item))) ? items : [];
    },
  };
}

/** "21-J:31" and "5:3" are one shape, as any part of a number may have a letter added. */
function shapeOf(number: string): string {
  const marks = number.replace(/-?[A-Za-z]+/g, "").match(/[.:–-]/g) ?? [];
  const part = String.raw`\d+(?:-?[A-Za-z]{1,2}(?![a-z]))?`;
  return (
    part +
    marks.map((mark) => `${/[.:]/.test(mark) ? `[${mark}]` : "[-–]"}${part}`).join("") +
    (marks.length > 0 && marks.at(-1) !== "." ? String.raw`(?:\.\d+)?` : "")
  );
}
