import { count, rankOf, share } from "../evidence/tally.js";
import { isFirst } from "../labels/succession.js";
import type { Leader, Reading } from "./readings.js";
import type { Survey } from "./survey.js";

/** More prose than this under a leader is wording of its own, and no mere subtitle. */
const LONGEST_SUBTITLE = 100;

/** How the leaders of one reading lie among those of another. */
export interface Nesting {
  /** The two cut the page at the same places. */
  isSameCut: boolean;
  /** The inner leaders lie in the outer sections; all of them after the last outer leader; after a schedule's heading. */
  isWithin: boolean;
  isAfter: boolean;
  isAttached: boolean;
  /** The first inner leader under each outer one, by the outer one's place in its reading. */
  firsts: ReadonlyMap<number, Leader>;
  /** Inner leaders come straight under the outer ones, which so have no wording of their own. */
  isDirect: boolean;
  /** The inner numbers go on from one outer leader to the next, without only repeating its number. */
  runsAcross: boolean;
}

export function nestingOf({ leaders: heads }: Reading, { leaders, label }: Reading, survey: Survey): Nesting {
  const starts = heads.map(({ line }) => line.at);
  const isStart = new Set(starts);
  const headOf = ({ line }: Leader): number => rankOf(starts, line.at) - 1;
  const firsts = new Map(leaders.toReversed().map((leader) => [headOf(leader), leader]));
  const [last, from, end] = [starts.at(-1) ?? 0, leaders[0]?.line.at ?? 0, survey.endOf(heads)];

  const isEcho = ({ line: { at }, label: own }: Leader): boolean =>
    [heads[rankOf(starts, at) - 1], heads[rankOf(starts, at)]].some(
      (head) =>
        own && own.key.length > 1 && head?.label?.number === own.number && Math.abs(head.line.at - at) <= 2,
    );
  const opensDirectly = (head: number): boolean => {
    const [at, to] = [starts[head] ?? 0, firsts.get(head)?.line.at];
    if (to === undefined || Math.max(survey.prose(at + 1, to), survey.prose(at, at + 1)) >= LONGEST_SUBTITLE)
      return false;
    if (
      survey.prose(at, at + 1) > 0 &&
      heads[head]?.label?.kind === "unit" &&
      heads[head].label.notation === "digits"
    )
      return false;
    return !survey.lines.slice(at + 1, Math.min(to + 1, at + 6)).some(({ introduced }) => introduced);
  };
  const startsAnew = ([head, { label: own }]: [number, Leader]): boolean =>
    !own ||
    isFirst(own) ||
    (own.key.length > 1 && own.key[0] === heads[head]?.label?.key[0] && own.key.at(-1) === 1);
  const later = [...firsts].filter(([, leader]) => leader !== leaders[0]);
  return {
    isSameCut:
      count(leaders, (leader) => isStart.has(leader.line.at) || isEcho(leader)) * 2 >=
      Math.min(heads.length, leaders.length),
    isWithin: share(leaders, (leader) => headOf(leader) >= 0 && leader.line.at < end) >= 0.7,
    isAfter: last < from,
    isAttached: survey.attachmentAfter(last) < from,
    firsts,
    isDirect:
      share(starts, (at, i) => isStart.has(at + 1) || opensDirectly(i)) >= 0.6 &&
      share([...firsts.keys()], opensDirectly) >= 0.6,
    runsAcross: label !== undefined && later.length > 0 && share(later, startsAnew) < 0.4,
  };
}
