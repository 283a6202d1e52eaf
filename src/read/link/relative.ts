import type { Reference } from "../../model/links.js";
import { allMatches } from "../language/matches.js";
import { isQuotedAt, type Passage } from "./passages.js";

export type Found = Omit<Reference, "provision"> & { at: number };

/** What a relative reference can point at. */
export interface Surroundings {
  chapter: string | null;
  /** The ids of the section's provisions. */
  ids: ReadonlySet<string>;
}

const DEPTHS: Record<string, number> = {
  subsection: 1,
  subdivision: 1,
  paragraph: 2,
  subparagraph: 3,
  "sub-subparagraph": 4,
  "sub-sub-subparagraph": 5,
  clause: 4,
  subclause: 5,
};
const WORD = "[Ss]ub(?:(?:-sub){0,2}paragraph|section|division|clause)|[Pp]aragraph|[Cc]lause";
const BRACKET = String.raw`\((?:\d{1,3}[a-zA-Z]?(?:[.-]\d{1,2})?|[a-z]{1,4}(?:-\d)?|[A-Z]{1,4})\)`;
const ITEM = String.raw`(?:(?:\d{1,3}[a-z]?(?![\w%]|[.,:-]\d| (?:percent|days|years|months|hours)\b)|[A-Z](?![\w.]\w| [a-z]{4})|[IVX]{1,4}\b|${BRACKET})(?: ?${BRACKET}){0,5})`;
const JOINER = "(?:, inclusive)?(?:, (?:and |or )?| and/or | and | or | to | through | ?[–-] ?)";
const LIST = `${ITEM}(?:${JOINER}${ITEM}){0,40}(?:, inclusive,?)?`;
const STEP = `(${WORD})s? (${LIST})`;
const OPENING = new RegExp(String.raw`\b(?:${STEP}|[Tt]his ([Ss]ection|[Cc]hapter|${WORD})\b(?!s|-))`, "g");
const CUE = /ection|aragraph|hapter|division|lause/;
const NEXT_STEP = new RegExp(` of ${STEP}`, "y");
const OWN_ANCHOR = new RegExp(
  `,? (?:of this ([Ss]ection|[Rr]ule|${WORD})\\b|(?:above|below|hereof)\\b)`,
  "y",
);
const COORDINATED = new RegExp(`(?:, (?:and |or )?| and | or )(?:${WORD})s? ${LIST}`, "y");
/** It is a part of some other law or document. */
const OTHER_ANCHOR =
  /^,? (?:of|in) (?:[A-Z§\d]|(?:the|that|such|said|those|this) |sections?|chapter|article|rule)|^ thereof/;
const ITEMS = new RegExp(`(${JOINER})?(${ITEM})`, "g");

const tokensOf = (item: string): string[] => item.match(/[\w.-]+/g) ?? [];
const idOf = (base: string, tokens: readonly string[]): string =>
  base + tokens.map((token) => `(${token})`).join("");
const shapeOf = (token: string): string => (/^\d/.test(token) ? "1" : /^[a-z]/.test(token) ? "a" : "A");
const matchAt = (pattern: RegExp, text: string, at: number): RegExpExecArray | null => {
  pattern.lastIndex = at;
  return pattern.exec(text);
};

/** "subsections (1) to (3) of this section" and the like. One that points at nothing has no target. */
export function relativeReferences(passage: Passage, { chapter, ids }: Surroundings): Found[] {
  const { text } = passage;
  const found: Found[] = [];
  if (!CUE.test(text)) return found;
  for (let match = matchAt(OPENING, text, 0), end = 0; match; match = matchAt(OPENING, text, end)) {
    const { index: at, 1: word = "", 2: list = "", 3: own } = match;
    end = at + match[0].length;
    const isOurs = !passage.isForeign && !isQuotedAt(text, at);
    if (own) {
      const kind = own.toLowerCase() === "chapter" ? "chapter" : "section";
      const target = kind === "chapter" ? chapter : enclosing(passage, own.toLowerCase());
      found.push({ at, raw: match[0], kind, target: isOurs ? target : null });
      continue;
    }
    const steps = [{ word: word.toLowerCase(), list }];
    for (let next = matchAt(NEXT_STEP, text, end); next; next = matchAt(NEXT_STEP, text, end)) {
      steps.push({ word: next[1]?.toLowerCase() ?? "", list: next[2] ?? "" });
      end += next[0].length;
    }
    const anchor = matchAt(OWN_ANCHOR, text, end);
    if (anchor) end += anchor[0].length;
    // "subsection 1 and subsection 2 of NRS 1.010" are both that section's, and "NRS 1.010, subsection 2" is too.
    const shared = anchor
      ? 0
      : (matchAt(COORDINATED, text, end)?.[0]
          .toLowerCase()
          .match(new RegExp(`^[, a-z]*? ${steps.at(-1)?.word}s? .*`))?.[0].length ?? 0);
    if (
      !anchor &&
      (OTHER_ANCHOR.test(text.slice(end + shared, end + shared + 16)) ||
        (/\d[.:-]\d+[a-z]?,? $/i.test(text.slice(Math.max(at - 12, 0), at)) && text[at - 2] !== ","))
    )
      continue;
    const raw = text.slice(at, end).replace(/,$/, "");
    for (const targets of resolve(steps, anchor?.[1]?.toLowerCase(), passage, ids)) {
      const [target = null, through] = isOurs ? targets : targets.map(() => null);
      found.push(
        through === undefined
          ? { at, raw, kind: "section", target }
          : { at, raw, kind: "range", target: through && target, through: target && through },
      );
    }
  }
  return found;
}

/** The provision that "this subsection" means. A code that calls its first level paragraphs has no deeper one here. */
export function enclosing({ path }: Passage, word: string): string | null {
  if (word === "section" || word === "rule") return path[0] ?? null;
  return (
    path[DEPTHS[word] ?? path.length] ??
    (word === "paragraph" && path.length === 2 ? (path[1] ?? null) : null)
  );
}

/** For each item its target, and for a range both ends. */
function resolve(
  steps: readonly { word: string; list: string }[],
  anchor: string | undefined,
  passage: Passage,
  ids: ReadonlySet<string>,
): (string | null)[][] {
  const [inner = { list: "" }, ...outer] = steps;
  const top = steps.at(-1)?.word ?? "";
  const prefix = outer.toReversed().flatMap(({ list }) => tokensOf(list));
  const isOneWay = outer.every(({ list }) => allMatches(ITEMS, list).length === 1);
  const exists = (base: string | null | undefined, tokens: readonly string[]): boolean =>
    Boolean(base) && ids.has(idOf(base as string, [...prefix, ...tokens]));
  const items = allMatches(ITEMS, inner.list.replace(/, inclusive,?$/, "")).map(
    ([, joiner = "", item = ""]) => ({ endsRange: /to|through|[–-]/.test(joiner), tokens: tokensOf(item) }),
  );
  const [first = []] = items.map(({ tokens }) => tokens);
  const usual = passage.path[(DEPTHS[top] ?? 1) - 1];
  // Codes name their levels differently, so with no anchor a label that only one enclosing list has will do.
  const holders = top === "subsection" ? [] : passage.path.filter((base) => exists(base, first));
  const base = anchor
    ? enclosing(passage, anchor)
    : exists(usual, first) || holders.length !== 1
      ? usual
      : holders[0];

  const targets: (string | null)[][] = [];
  let previous: string[] = [];
  for (const { endsRange, tokens } of items) {
    // After (1)(a), a bare (b) is (1)(b).
    // Oregon prints (L) for the letter that could be taken for 1.
    const shape =
      tokens[0] === "L" && !previous.some((token) => /^[A-K]$/.test(token)) ? "a" : shapeOf(tokens[0] ?? "");
    const places = previous
      .flatMap((token, depth) =>
        shapeOf(token) === shape || (token === "L" && shape === "a")
          ? [[...previous.slice(0, depth), ...tokens]]
          : [],
      )
      .reverse();
    const isRoman = /^[ivx]+$/i.test(tokens[0] ?? "") && /^[ivx]+$/i.test(previous.at(-1) ?? "");
    previous = (isRoman ? places[0] : places.at(-1)) ?? tokens;
    const target = isOneWay && exists(base, previous) ? idOf(base as string, [...prefix, ...previous]) : null;
    if (endsRange && targets.at(-1)?.length === 1) targets.at(-1)?.push(target);
    else targets.push([target]);
  }
  return targets;
}
