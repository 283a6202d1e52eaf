import type { Citation } from "../../model/wording.js";
import { withoutRepeats } from "../language/citations.js";
import { allMatches } from "../language/matches.js";

const PINPOINT = String.raw`(?: ?\((?:\d{1,3}[a-z]?|[a-z]{1,4}|[A-Z]{1,3})\)){0,6}`;
const ELSEWHERE =
  /^,? (?:et seq\.,? )?(?:of|in) (?!this\b|these\b|the (?:[A-Z]\w+ )?(?:Municipal|City|Town|County) Code)(?:the |that |such |said |[A-Z]|title|chapter \d)/;
const OTHER_CODE =
  /(?:U\.? ?S\.? ?C\.?(?:A\.)?|C\.? ?F\.? ?R\.?|Code|Act|Stat\.|Laws|Ord\.|No\. ?[\d-]+|\bc(?:h|hapter)?\.? ?\d+),? $/;

/** Finds citations of a code that no scraper knows, by the shape of its own section numbers. */
export function ownCitationFinder(
  numbers: readonly string[],
  labels: readonly string[],
): (text: string) => Citation[] {
  const shapes = new Set(numbers.filter((number) => /^\d[\w.:-]*$/.test(number)).map(shapeOf));
  if (shapes.size === 0) return () => [];
  const own = new Set(numbers);
  const number = `(?:${[...shapes]
    .sort((a, b) => b.length - a.length)
    .slice(0, 8)
    .join("|")})(?![\\w]|[.:-]\\d)`;
  const words = [
    "§§?",
    "[Ss]ections?",
    "[Ss]ecs?\\.",
    ...labels.map((label) => `[${label[0]?.toUpperCase()}${label[0]}]${label.slice(1)}s?`),
  ];
  const opening = new RegExp(
    `(?<![\\w.:-])(?:(?:[Ss]ub(?:section|division)|[Pp]aragraph) (\\(\\w{1,4}\\)(?:\\(\\w{1,4}\\))*) of )?(?:(?:${words.join("|")}) ?|[A-Z]{3,4} (?=\\d+\\W))(?=${number})`,
    "g",
  );
  // An opening cannot match without one of these, which are far quicker to look for.
  const cue = new RegExp(`(?:${words.join("|")}) ?\\d|[A-Z]{3} \\d`);
  const item = new RegExp(`(, (?:and |or )?| and | or | to | through )?(${number})(${PINPOINT})`, "y");

  return (text) => {
    const citations: Citation[] = [];
    if (!cue.test(text)) return citations;
    for (const match of allMatches(opening, text)) {
      const found: Citation[] = [];
      let end = match.index + match[0].length;
      for (item.lastIndex = end; ; item.lastIndex = end) {
        const [printed, joiner = "", cited = "", pinpoint = ""] = item.exec(text) ?? [];
        // A plain number could be anything, so it must be one of the page's.
        if (!printed || (found.length > 0 && !joiner) || (/^\w+$/.test(cited) && !own.has(cited))) break;
        const [from, last] = [found.length === 0 ? match.index : end + joiner.length, found.at(-1)];
        const target = cited + pinpoint.replaceAll(" ", "") + (found.length === 0 ? (match[1] ?? "") : "");
        end += printed.length;
        if (last?.kind === "section" && /to|through/.test(joiner))
          found[found.length - 1] = {
            kind: "range",
            target: last.target,
            through: target,
            raw: last.raw + printed,
          };
        else found.push({ kind: "section", target, raw: text.slice(from, end) });
      }
      const isOwn = found.some(
        ({ target }) => own.has(target.replace(/\(.*/, "")) && /\W/.test(target.replace(/\(.*/, "")),
      );
      const isNamed =
        /^[A-Z]{3}/.test(match[0]) || OTHER_CODE.test(text.slice(Math.max(match.index - 24, 0), match.index));
      if (isOwn || !(isNamed || ELSEWHERE.test(text.slice(end, end + 50)))) citations.push(...found);
    }
    return withoutRepeats(citations);
  };
}

/** "21-J:31" and "5:3" are one shape, as any part of a number may have a letter added. */
function shapeOf(number: string): string {
  const marks = number.replace(/-?[A-Za-z]+/g, "").match(/[.:-]/g) ?? [];
  const part = String.raw`\d+(?:-?[A-Za-z]{1,2}(?![a-z]))?`;
  return (
    part +
    marks.map((mark) => `\\${mark === "-" ? "x2d" : mark}${part}`).join("") +
    (marks.length > 0 && marks.at(-1) !== "." ? String.raw`(?:\.\d+)?` : "")
  );
}
