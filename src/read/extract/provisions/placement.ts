import { follows, type Label, type Meaning } from "./labels.js";

/** The open levels, outermost first, each at its latest label. */
export type Path = readonly Meaning[];

export interface Placement {
  /** The path once the line's labels are placed. */
  path: Path;
  /** The depth of the line's first label; those stacked on it go deeper. */
  depth: number;
  /** How unlikely it is. */
  cost: number;
  inSequence: boolean;
}

const COST = {
  loneItem: 0.4,
  skippedLevel: 1,
  newLevel: 0.5,
  recurrence: 1,
  jump: 3,
  unplaced: 5,
  colonBeforeSibling: 0.3,
};
const LONGEST_JUMP = 10;
const DEEPEST = 10;
/** How many labelled lines after it may settle an ambiguous label. */
export const LOOKAHEAD = 2;

interface Rules {
  /** The publisher's styles nest in a known order. */
  ordered: boolean;
  /** An excerpt may start at any label. */
  startsAnywhere: boolean;
}

export interface Surroundings extends Rules {
  /** The labels of the next labelled lines. */
  upcoming: readonly (readonly Label[])[];
  afterColon: boolean;
}

/** The likeliest place for a line's labels, or `undefined` if they fit nowhere. */
export function place(path: Path, labels: readonly Label[], around: Surroundings): Placement | undefined {
  const { ordered, startsAnywhere } = around;
  const options = placements(path, labels, { ordered, startsAnywhere: startsAnywhere && path.length === 0 });
  if (options.length < 2) return options[0];
  const total = (option: Placement): number =>
    option.cost +
    (around.afterColon && option.depth < path.length ? COST.colonBeforeSibling : 0) +
    costToCome(option.path, around.upcoming, { ordered, startsAnywhere: false }) -
    // Other things being equal, the innermost list goes on.
    option.depth / 100;
  return options.reduce((best, option) => (total(option) < total(best) ? option : best));
}

function costToCome(path: Path, upcoming: Surroundings["upcoming"], rules: Rules): number {
  const [next, ...rest] = upcoming;
  if (!next) return costOfClosing(path, 0);
  const costs = placements(path, next, rules).map(
    (option) => option.cost + costToCome(option.path, rest, rules),
  );
  return Math.min(COST.unplaced + costToCome(path, rest, rules), ...costs);
}

/** Drafters avoid lists of one item. */
function costOfClosing(path: Path, from: number): number {
  let cost = 0;
  for (let depth = from; depth < path.length; depth++) if (path[depth]?.ordinal === 1) cost += COST.loneItem;
  return cost;
}

function placements(path: Path, labels: readonly Label[], rules: Rules): Placement[] {
  const [first] = labels;
  const options: Placement[] = [];
  for (const meaning of first?.meanings ?? []) {
    let isOpen = false;
    for (let depth = 0; depth < path.length; depth++) {
      if (path[depth]?.level !== meaning.level) continue;
      isOpen = true;
      const option = asSibling(path, depth, meaning);
      if (option) options.push(option);
    }
    const option = (!isOpen || mayRecur(path, meaning, first?.recurs)) && asChild(path, meaning, rules);
    if (option) options.push(option);
  }
  return labels.length > 1 ? options.map((option) => stackOn(option, labels.slice(1), rules)) : options;
}

function asSibling(path: Path, depth: number, meaning: Meaning): Placement | undefined {
  const previous = path[depth]?.ordinal ?? 0;
  const step = meaning.ordinal - previous;
  if (step <= 0 || step > LONGEST_JUMP) return undefined;
  const inSequence = follows(previous, meaning.ordinal);
  const cost = (inSequence ? 0 : COST.jump) + costOfClosing(path, depth + 1);
  return { path: [...path.slice(0, depth), meaning], depth, cost, inSequence };
}

function asChild(path: Path, meaning: Meaning, rules: Rules): Placement | undefined {
  const inSequence = meaning.ordinal === 1 || rules.startsAnywhere;
  if (!inSequence && meaning.ordinal > 3) return undefined;
  const cost = (inSequence ? 0 : COST.jump) + costOfOpening(path, meaning, rules);
  return { path: [...path, meaning], depth: path.length, cost, inSequence };
}

function mayRecur(path: Path, { level, ordinal }: Meaning, recurs: Label["recurs"]): boolean {
  if (!recurs || ordinal !== 1 || path.length >= DEEPEST) return false;
  return recurs === "anywhere" || path.at(-1)?.level !== level;
}

function costOfOpening(path: Path, { level }: Meaning, { ordered }: Rules): number {
  if (ordered) return level === (path.at(-1)?.level ?? -1) + 1 ? 0 : COST.skippedLevel;
  return path.some((open) => open.level === level) ? COST.recurrence : COST.newLevel;
}

function stackOn(first: Placement, stacked: readonly Label[], rules: Rules): Placement {
  const path = [...first.path];
  let { cost } = first;
  for (const { meanings } of stacked) {
    const unopened = meanings.filter(({ level }) => path.every((open) => open.level !== level));
    const meaning =
      unopened.find(({ ordinal }) => ordinal === 1) ??
      (rules.startsAnywhere ? unopened[0] : undefined) ??
      (rules.ordered ? undefined : meanings.find((each) => mayRecur(path, each, "under-others")));
    if (!meaning) return { ...first, path, cost: cost + COST.jump };
    cost += costOfOpening(path, meaning, rules);
    path.push(meaning);
  }
  return { ...first, path, cost };
}
