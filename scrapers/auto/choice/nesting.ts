import { isFirst } from "../../../src/read/language/labels/succession.js";
import { share } from "../../../src/read/lines/tally.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import type { Reading } from "./readings.js";
import type { Survey } from "./survey.js";

/** More prose than this under a leader is wording of its own, and no mere subtitle. */
const LONGEST_SUBTITLE = 100;

/** How the leaders of one reading lie among those of another. Most pairs are settled by the first few questions. */
export class Nesting {
  /** The two cut the page at the same places. */
  readonly isSameCut: boolean;
  /** The inner leaders lie in the outer sections; all of them after the last outer leader; after a schedule's heading. */
  readonly isWithin: boolean;
  readonly isAfter: boolean;
  readonly isAttached: boolean;
  /** The first inner leader under each outer one, with the outer one's place in its reading; -1 for those above all. */
  readonly firsts: readonly { head: number; leader: Leader }[];
  readonly #heads: readonly Leader[];
  readonly #isLabelled: boolean;
  readonly #survey: Survey;

  constructor({ leaders: heads }: Reading, { leaders, label }: Reading, survey: Survey) {
    const end = survey.endOf(heads);
    const firsts: { head: number; leader: Leader }[] = [];
    let shared = 0;
    let within = 0;
    // Both readings are in the page's order, so one walk finds the outer leader above each inner one.
    let passed = 0;
    for (let i = 0; i < leaders.length; i++) {
      const leader = leaders[i] as Leader;
      const { at } = leader.line;
      const before = passed;
      while (passed < heads.length && (heads[passed] as Leader).line.at < at) passed++;
      if (i === 0 || passed > before) firsts.push({ head: passed - 1, leader });
      const above = passed > 0 ? heads[passed - 1] : undefined;
      const below = passed < heads.length ? heads[passed] : undefined;
      const hasParts = (leader.label?.key.length ?? 0) > 1;
      if (below?.line.at === at || (hasParts && (isEcho(leader, above) || isEcho(leader, below)))) shared++;
      if (above && at < end) within++;
    }
    const last = heads.at(-1)?.line.at ?? 0;
    const from = leaders[0]?.line.at ?? 0;
    this.isSameCut = shared * 2 >= Math.min(heads.length, leaders.length);
    this.isWithin = within / leaders.length >= 0.7;
    this.isAfter = last < from;
    this.isAttached = survey.attachmentAfter(last) < from;
    this.firsts = firsts;
    this.#heads = heads;
    this.#isLabelled = label !== undefined;
    this.#survey = survey;
  }

  /** Inner leaders come straight under the outer ones, which so have no wording of their own. */
  get isDirect(): boolean {
    const heads = this.#heads;
    const direct = this.firsts.filter(({ head, leader }) => this.#opensDirectly(heads[head], leader));
    if (direct.length / this.firsts.length < 0.6) return false;
    const opened = new Set(direct.map(({ head }) => head));
    return share(heads, ({ line }, i) => opened.has(i) || heads[i + 1]?.line.at === line.at + 1) >= 0.6;
  }

  /** The inner numbers go on from one outer leader to the next, without only repeating its number. */
  get runsAcross(): boolean {
    const later = this.firsts.slice(1);
    return (
      this.#isLabelled &&
      later.length > 0 &&
      share(later, ({ head, leader }) => startsAnew(leader, this.#heads[head])) < 0.4
    );
  }

  #opensDirectly(head: Leader | undefined, first: Leader): boolean {
    const survey = this.#survey;
    const at = head?.line.at ?? 0;
    const to = first.line.at;
    if (Math.max(survey.prose(at + 1, to), survey.prose(at, at + 1)) >= LONGEST_SUBTITLE) return false;
    if (survey.prose(at, at + 1) > 0 && head?.label?.kind === "unit" && head.label.notation === "digits")
      return false;
    return !survey.lines.slice(at + 1, Math.min(to + 1, at + 6)).some(({ introduced }) => introduced);
  }
}

function isEcho({ line, label }: Leader, head: Leader | undefined): boolean {
  return head !== undefined && Math.abs(head.line.at - line.at) <= 2 && head.label?.number === label?.number;
}

function startsAnew({ label }: Leader, head: Leader | undefined): boolean {
  return (
    !label ||
    isFirst(label) ||
    (label.key.length > 1 && label.key[0] === head?.label?.key[0] && label.key.at(-1) === 1)
  );
}
