/** Which lines start sections: those proposed, as far as the examples bear the like of them out. */
import type { Label } from "../language/labels/label.js";
import { rises, stepBetween } from "../language/labels/succession.js";
import { escapeRegExp } from "../language/patterns.js";
import type { Line } from "../lines/lines.js";
import { numberPattern } from "../passes/listed-leader.js";
import { bestChain } from "../passes/order.js";
import { flagsFor } from "../recipe/rules.js";
import { templateFor } from "./features.js";
import type { Located } from "./locate.js";
import { BINDING, type Sample } from "./truth.js";

export interface Belief {
  leads: boolean;
  weight: number;
  label?: Label | undefined;
  /** An example has it inside its section. */
  isInside?: boolean | undefined;
  /** For a number that no label reads: a pattern with groups. */
  pattern?: string | undefined;
}

export type Beliefs = Map<Line, Belief>;

/** A number further into its paragraph than this starts a section amid it. */
export const LONGEST_PREFIX = 40;

function kindOf(line: Line, label: Label | undefined, isExact: boolean): string {
  const setting = `${line.block.tag} ${line.boldLabel} ${line.link}`;
  if (!label) return `${setting} ${line.look}`;
  const detail =
    isExact || label.kind === "bare"
      ? `${label.punctuation} ${line.place} ${line.labelPlace} ${label.key.length}`
      : "";
  return `${label.word} ${label.notation} ${setting} ${detail}`;
}

/** The pattern for a leader whose number is printed in a way that no label reads. */
function patternFor({
  leader,
  numberAt,
  truths,
}: Pick<Located, "leader" | "numberAt" | "truths">): string | undefined {
  if (!leader || !numberAt) return undefined;
  const { text } = leader;
  const [from, to] = numberAt;
  const name = truths.get(leader)?.pieces.find((piece) => piece.role === "name" && piece.to <= from);
  const word = /(?:\p{L}+\.?|§) ?$/u.exec(text.slice(Math.max(from - 20, 0), from))?.[0] ?? "";
  const prefix = name
    ? `^${templateFor(text.slice(0, name.from))}(?<name>.+?)${templateFor(text.slice(name.to, from))}`
    : from > LONGEST_PREFIX
      ? `(?<=^|[.:;] )${escapeRegExp(word)}`
      : `^${templateFor(text.slice(0, from))}`;
  const number = text
    .slice(from, to)
    .replace(/\d+|\p{L}+|./gu, (part) =>
      /\d/.test(part)
        ? "\\d+"
        : /^[A-Z]+$/.test(part)
          ? "[A-Z]+"
          : /\p{L}/u.test(part)
            ? "\\p{L}+"
            : escapeRegExp(part),
    );
  const closing = /^ ?[^\p{L}\p{N} ([“"]{0,3}/u.exec(text.slice(to))?.[0].trimEnd() ?? "";
  return `${prefix}(?<number>${number}${number.endsWith("\\d+") ? "(?:[-.]\\d+)*[A-Za-z]?\\b" : ""})${escapeRegExp(closing)}`;
}

/** A section's own page may print its listed number amid a heading, as after the code's name. */
function listedPattern(leader: Line, { page, truths }: Sample): string | undefined {
  const [entry, other] = page.listed ?? [];
  const found = entry?.number && !other && new RegExp(numberPattern(entry.number), "iu").exec(leader.text);
  return found
    ? patternFor({ leader, truths, numberAt: [found.index, found.index + found[0].length] })
    : undefined;
}

export function beliefsOf(samples: readonly Sample[], examples: readonly Located[]): Beliefs {
  const beliefs: Beliefs = new Map();
  for (const sample of samples)
    for (const [line, { role, label }] of sample.truths)
      if (role === "leader")
        beliefs.set(line, {
          leads: true,
          weight: 1,
          label,
          pattern: label ? undefined : listedPattern(line, sample),
        });
  const proposed = new Map(beliefs);
  const shown: [Line, Belief][] = [];
  for (const located of examples) {
    const { example, leader, label, lines } = located;
    const leads = example.isSection !== false;
    for (const line of leads ? lines : [])
      beliefs.set(line, { leads: false, weight: BINDING, isInside: true });
    if (!leader) continue;
    const belief = { leads, weight: BINDING, label, pattern: label ? undefined : patternFor(located) };
    beliefs.set(leader, { ...beliefs.get(leader), ...belief });
    if (leads) shown.push([leader, belief]);
  }
  for (const located of examples) shown.push(...nextLeader(located, beliefs));
  for (const [line, belief] of shown) beliefs.set(line, belief);
  withdraw(samples, beliefs, proposed, shown);
  for (const [line, belief] of shown)
    if (!proposed.has(line) || belief.pattern) extend(samples, beliefs, line, belief);
  return beliefs;
}

/** What follows an example is no part of it, so if it has a later number of the same label, it is the next section. */
function nextLeader({ example, sample, lines, label }: Located, beliefs: Beliefs): [Line, Belief][] {
  const from = (lines.at(-1)?.at ?? 0) + 1;
  for (const line of label && example.isSection !== false ? sample.ruled.lines.slice(from, from + 4) : []) {
    const belief = beliefs.get(line);
    if (belief?.leads || belief?.weight === BINDING) break;
    const next = line.labels.find(({ word }) => word === label?.word);
    if (next && label && !line.link && rises(stepBetween(label, next)))
      return [[line, { leads: true, weight: 5, label: next }]];
  }
  return [];
}

/** A proposed leader that an example denies takes its like with it, unless an example has the like as a leader. */
function withdraw(
  samples: readonly Sample[],
  beliefs: Beliefs,
  proposed: Beliefs,
  shown: readonly [Line, Belief][],
): void {
  const kindsShown = new Set(shown.map(([line, { label }]) => kindOf(line, label, true)));
  const deny = (line: Line): void => {
    if (beliefs.get(line)?.weight === 1) beliefs.set(line, { leads: false, weight: 0.7 });
  };
  for (const { ruled } of samples) {
    const own = ruled.lines.filter((line) => proposed.has(line));
    const labelAt = (i: number): Label | undefined => proposed.get(own[i] as Line)?.label;
    const goesOn = (i: number): boolean => {
      const [previous, label] = [labelAt(i - 1), labelAt(i)];
      return previous !== undefined && label !== undefined && rises(stepBetween(previous, label));
    };
    own.forEach((line, i) => {
      if (beliefs.get(line)?.leads || beliefs.get(line)?.weight !== BINDING) return;
      const kind = kindOf(line, labelAt(i), true);
      const kindOfProposed = ([other, { label }]: [Line, Belief]): string => kindOf(other, label, true);
      const isRival = shown.some(([, { label }]) => label?.word !== labelAt(i)?.word);
      const isUsual =
        !isRival &&
        shown.length === 0 &&
        [...proposed].filter((each) => kindOfProposed(each) === kind).length * 2 > proposed.size;
      if (!kindsShown.has(kind) && !isUsual)
        for (const each of proposed) if (kindOfProposed(each) === kind) deny(each[0]);
      // An annex numbers its articles afresh, and all of them are the annex's.
      if (i > 0 && !goesOn(i))
        for (let at = i + 1; at < own.length && goesOn(at) && labelAt(at)?.word === labelAt(i)?.word; at++)
          deny(own[at] as Line);
    });
  }
}

/** A leader that only an example shows brings its like, as far as their numbers run in order. */
function extend(samples: readonly Sample[], beliefs: Beliefs, model: Line, { label, pattern }: Belief): void {
  const kind = kindOf(model, label, false);
  const matcher = pattern === undefined ? undefined : new RegExp(pattern, flagsFor(pattern));
  for (const { ruled } of samples) {
    const open = ruled.lines.filter((line) => (beliefs.get(line)?.weight ?? 0) <= 1);
    if (!label) {
      for (const line of open)
        if (
          matcher
            ? matcher.test(line.text) &&
              (!matcher.source.startsWith("^") ||
                (line.block.tag === model.block.tag && line.link === model.link))
            : kindOf(line, undefined, false) === kind &&
              line.displayed === model.displayed &&
              !line.paragraph.runs[0]?.style.bold === !model.paragraph.runs[0]?.style.bold
        )
          beliefs.set(line, { leads: true, weight: 1, pattern });
      continue;
    }
    const candidates = ruled.lines.flatMap((line) => {
      const [own, belief] = [line.labels.find(({ word }) => word === label.word), beliefs.get(line)];
      const isLike = belief?.leads ?? (kindOf(line, own, false) === kind && !ruled.quoted.has(line));
      return own && isLike ? [{ line, label: own, gain: belief?.weight ?? (line.introduced ? 0.2 : 1) }] : [];
    });
    // A number that is printed twice running leads once.
    const isEcho = (
      { line, label: own, gain }: (typeof candidates)[number],
      i: number,
      all: typeof candidates,
    ): boolean =>
      [all[i - 1], all[i + 1]].some(
        (other) =>
          other?.label.number === own.number &&
          Math.abs(other.line.at - line.at) < 4 &&
          (other.gain > gain || (other.line.look === model.look && line.look !== model.look)),
      );
    for (const each of bestChain(
      candidates.filter((...given) => !isEcho(...given)),
      ruled.lines,
    ))
      if (!beliefs.has(each.line)) beliefs.set(each.line, { leads: true, weight: 1, label: each.label });
  }
}
