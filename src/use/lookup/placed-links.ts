import type { Reference } from "../../model/links.js";
import type { Citation } from "../../model/wording.js";
import { isOfOtherLaw } from "../../read/link/elsewhere.js";
import { JOINER } from "../../read/link/lists.js";
import { type Reach, withoutPinpoint } from "./reach.js";

export interface Span {
  start: number;
  end: number;
}

/** Some words of a text, and what they point at. */
export interface PlacedLink extends Span {
  kind: (Citation | Reference)["kind"];
  target: string;
}

/** Texts must be given in order, since the same words can have another target each time. */
export type LinkPlacer = (text: string, pinpoint?: string) => PlacedLink[];

type Link = Citation | Reference;

const NUMBER = /\w+(?:[.:–-]\w+)+(?: ?\(\w{1,5}\)(?:\(\w{1,5}\))*)?/g;
const NEXT_ITEM = new RegExp(JOINER, "y");

export const isChapter = ({ kind }: Reach): boolean => kind.startsWith("chapter");
const endsOf = ({ target, through }: Reach): string[] => [target, through].flatMap((end) => end ?? []);
/** A list's later items that are bare labels or numbers could be anything, so they count only in their list. */
const standsAlone = ({ raw }: Link): boolean =>
  /\p{L}{2}.*\d|§|\d[A-Z]?[.:–-]\d/u.test(raw.replace(/\(\w+\)| to | through /g, ""));

/** Where some words stand whole, so that 901.01 is not found in 901.010. */
function* occurrences(text: string, words: string): Iterable<number> {
  for (let at = words ? text.indexOf(words) : -1; at >= 0; at = text.indexOf(words, at + words.length)) {
    const end = at + words.length;
    const runsIn =
      /^\w/.test(words) && /(?:[\p{L}\p{N}$]|\d[.:])$/u.test(text.slice(Math.max(at - 2, 0), at));
    const runsOn = /\w$/.test(words) && /^(?:[\p{L}\p{N}]|[.:-]\d)/u.test(text.slice(end, end + 2));
    if (!runsIn && !runsOn) yield at;
  }
}

export const overlaps = (spans: readonly Span[], { start, end }: Span): boolean =>
  spans.some((span) => span.start < end && start < span.end);

/** Finds where a wording's citations and references stand. A range is one link to its start, unless `bothEnds`. */
export function linkPlacer(
  {
    citations = [],
    references = [],
  }: { citations?: readonly Citation[] | undefined; references?: readonly Reference[] | undefined },
  { bothEnds = false } = {},
): LinkPlacer {
  const cited = byWords(citations.filter(standsAlone));
  const numbers = new Set(
    citations.flatMap((each) =>
      /^(?:section|range)$/.test(each.kind) ? endsOf(each).map(withoutPinpoint) : [],
    ),
  );
  const referring = new Map<string, Map<string, Link[]>>();

  return (text, pinpoint = "") => {
    const own =
      referring.get(pinpoint) ?? byWords(references.filter(({ provision }) => provision === pinpoint));
    referring.set(pinpoint, own);
    const taken: Span[] = [];
    const placed: PlacedLink[] = [];
    const take = (links: readonly Link[], start: number): number => {
      const end = start + (links[0]?.raw.length ?? 0);
      taken.push({ start, end });
      placed.push(...within(links, start, bothEnds));
      return end;
    };
    for (const [raw, links] of [...own, ...cited].sort(([a], [b]) => b.length - a.length)) {
      const isReference = own.get(raw) === links;
      for (const start of occurrences(text, raw)) {
        if (overlaps(taken, { start, end: start + raw.length })) continue;
        if (isReference) {
          take(links.length > 1 && !/,| (?:and|or)\b/.test(raw) ? links.splice(0, 1) : links, start);
          continue;
        }
        if (!/[A-Z]\.?[A-Z]/.test(raw) && isOfOtherLaw(text, start + raw.length)) continue;
        let end = take(links, start);
        for (let i = citations.indexOf(links.at(-1) as Citation) + 1; ; i++) {
          const next = citations[i];
          NEXT_ITEM.lastIndex = end;
          if (!next || standsAlone(next) || !NEXT_ITEM.test(text)) break;
          const at = NEXT_ITEM.lastIndex;
          const [found] = occurrences(text.slice(at, at + next.raw.length + 2), next.raw);
          if (found !== 0 || overlaps(taken, { start: at, end: at + next.raw.length })) break;
          end = take([next], at);
        }
      }
    }
    // Markup may part a citation's number from its other words.
    for (const { 0: words, index: start } of numbers.size > 0 ? text.matchAll(NUMBER) : []) {
      const [target, end] = [words.replace(" ", ""), start + words.length];
      if (!numbers.has(withoutPinpoint(target)) || text[start - 1] === "$" || overlaps(taken, { start, end }))
        continue;
      if (!isOfOtherLaw(text, end)) placed.push({ start, end, kind: "section", target });
    }
    return placed.sort((a, b) => a.start - b.start);
  };
}

function byWords(links: readonly Link[]): Map<string, Link[]> {
  const groups = new Map<string, Link[]>();
  for (const link of links) groups.get(link.raw)?.push(link) ?? groups.set(link.raw, [link]);
  return groups;
}

/** Links that share their words, which begin at `start`, each get their own number or label. */
function within(links: readonly Link[], start: number, bothEnds: boolean): PlacedLink[] {
  const ends = links.flatMap((link) =>
    (link.target ? endsOf(link) : [])
      .slice(0, bothEnds ? 2 : 1)
      .map((target) => ({ kind: link.kind, target })),
  );
  const [raw, [first]] = [links[0]?.raw ?? "", ends];
  if (!first) return [];
  const whole = [{ ...first, start, end: start + raw.length }];
  if (links.length === 1 && ends.length === 1) return whole;
  const placed: PlacedLink[] = [];
  for (const { kind, target } of ends) {
    const label = /\(([^()]+)\)$/.exec(target)?.[1] ?? target;
    const from = (placed.at(-1)?.end ?? start) - start;
    const [span] = [target, target.replace("(", " ("), `(${label})`, label].flatMap((words) =>
      [
        ...occurrences(
          raw.replace(/(?<=\d)-(?=\d)/g, (dash) => (words.includes(dash) ? dash : "–")),
          words,
        ),
      ]
        .filter((at) => at >= from)
        .map((at) => ({ start: start + at, end: start + at + words.length })),
    );
    if (span) placed.push({ ...span, kind, target });
  }
  return placed.length > 0 ? placed : whole;
}

/** A text with its spans, which are in order, written by `linked` and all else by `plain`. */
export function withSpans<T extends Span>(
  text: string,
  spans: readonly T[],
  plain: (words: string) => string,
  linked: (written: string, span: T) => string,
): string {
  let [out, at] = ["", 0];
  for (const span of spans) {
    out += plain(text.slice(at, span.start)) + linked(plain(text.slice(span.start, span.end)), span);
    at = span.end;
  }
  return out + plain(text.slice(at));
}
