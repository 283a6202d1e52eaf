/** Carries what an example corrects over to the like of it, so that the rule that is learned is a general one. */
import type { Line } from "../lines/lines.js";
import { groupBy } from "../lines/tally.js";
import type { Look } from "../recipe/looks.js";
import { type Feature, Features, isVague, mayJoin } from "./features.js";
import { DOUBTED, IN_SECTION, isBinding, type Sample, type Truth, truthOf } from "./truth.js";

type Role = Truth["role"];

interface Row {
  line: Line;
  truth: Truth;
  features: ReadonlySet<Feature>;
  /** The place of the next leader, or of the end of the law. */
  sectionEnd: number;
  isInLast: boolean;
}

const OUTSIDE = new Set<Role>(["heading", "matter", "furniture", "contents", "end", "back", "chapter"]);
const isPast = (role: Role): boolean => role === "end" || role === "back";
const MOST_SPREAD = 12;
const LONGEST_TAIL = 400;
/** How a line shows by itself that it has a role. */
const TELLTALE: Partial<Record<Role, Look>> = { heading: "heading", credit: "citation", note: "note-label" };

/** `corrected` has what was proposed for the lines of the examples. */
export function spread(samples: readonly Sample[], corrected: ReadonlyMap<Line, Truth>): void {
  const changes = samples.flatMap((sample) =>
    sample.ruled.lines.flatMap((line) => {
      const [was, is] = [corrected.get(line)?.role, truthOf(sample, line).role];
      const isAlike =
        !was || was === is || is === "back" || is === "leader" || (OUTSIDE.has(was) && OUTSIDE.has(is));
      return isAlike ? [] : [{ line, was, is }];
    }),
  );
  if (changes.length === 0) return;
  const features = new Features(changes.slice(0, 40).map(({ line }) => line));
  const rows: Row[] = [];
  for (const sample of samples) addRows(rows, sample, features);
  const placeOf = new Map(rows.map(({ line }, i) => [line, i]));
  const done = new Set<Line>();
  const kinds = [...groupBy(changes, ({ line, was, is }) => `${was} ${is} ${line.look}`).values()];
  for (const [{ line, was, is }] of kinds.slice(0, MOST_SPREAD) as [(typeof changes)[number]][]) {
    if (done.has(line)) continue;
    if (is === "law" || is === "end") doubtLike(rows, line, was, is);
    else for (const settled of flipLike(rows, placeOf.get(line) as number, was, corrected)) done.add(settled);
  }
  // A proposer that missed one heading, credit or note is not trusted to have missed no other kind of them.
  for (const is of new Set(changes.flatMap((change) => (change.was === "law" ? change.is : [])))) {
    const telltale = TELLTALE[is] && features.get("look", TELLTALE[is]);
    for (let at = rows.length - 1; telltale && at >= 0; at--) {
      const { truth, features: own } = rows[at] as Row;
      const isPlaced = is !== "heading" || /^(?:heading|name|leader)$/.test(rows[at + 1]?.truth.role ?? "");
      if (truth.role === "law" && truth.weight === 1 && own.has(telltale) && isPlaced)
        Object.assign(truth, { role: is, weight: 0.5 });
    }
  }
}

function addRows(rows: Row[], sample: Sample, features: Features): void {
  const { lines } = sample.ruled;
  const afterAside = features.get("after", "credit,note", 0.5);
  const own: Row[] = [];
  let [sectionEnd, isInLast] = [rows.length + lines.length, true];
  for (let at = lines.length - 1; at >= 0; at--) {
    const [line, above] = [lines[at] as Line, lines[at - 1]];
    const [truth, found] = [truthOf(sample, line), new Set(features.of(line, sample))];
    if (above && /credit|note/.test(truthOf(sample, above).role)) found.add(afterAside);
    own.push({ line, truth, features: found, sectionEnd, isInLast });
    if (/leader|end|back/.test(truth.role)) sectionEnd = rows.length + at;
    isInLast &&= truth.role !== "leader";
  }
  for (const row of own.reverse()) rows.push(row);
}

/** Law that was taken for something else, or an end that was missed, puts the like of it in doubt. */
function doubtLike(rows: readonly Row[], model: Line, was: Role, is: Role): void {
  for (const { line, truth, isInLast } of rows.filter((row) => !isBinding(row.truth))) {
    if (is === "end" && isInLast && IN_SECTION.has(truth.role)) truth.weight = DOUBTED / 10;
    if (is === "law" && truth.role === was && line.look === model.look)
      Object.assign(truth, { role: "law", weight: DOUBTED });
  }
}

/**
 * Gives the role of a corrected line to the lines that share its most telling marks. Marks tell most
 * if the lines that have them stand where it stands. Returns the lines below it that this settles too.
 */
function flipLike(rows: readonly Row[], at: number, was: Role, corrected: ReadonlyMap<Line, Truth>): Line[] {
  const model = rows[at] as Row;
  const { role } = model.truth;
  const roleAt = (i: number): Role | undefined => rows[i]?.truth.role;
  const tailOf = (i: number): Row[] =>
    rows.slice(i + 1, Math.min((rows[i] as Row).sectionEnd, i + LONGEST_TAIL));
  const opensLaw = (i: number): boolean =>
    roleAt(i - 1) === "name" || (roleAt(i - 1) === "leader" && !rows[i - 1]?.line.prose);
  const followers = tailOf(at);
  const isTrailing = role !== "name" && followers.every(({ truth }) => truth.role !== "law");
  const side = followers.every(({ truth }) => truth.role === "name") && roleAt(at - 1) !== "leader" ? 1 : -1;
  const placed = [...rows.keys()].filter((i) => role !== "name" || roleAt(i + side) === roleAt(at + side));

  let best = { worth: -Infinity, flips: [] as [Row, Role][] };
  const weigh = (cost: number, matched: readonly number[]): void => {
    const isMatched = new Set(matched);
    // Where the example's law gives way for good at such a line, it does so elsewhere.
    const dragged =
      isTrailing &&
      followers.find(
        (row, i) => corrected.get(row.line)?.role === "law" && !isMatched.has(at + 1 + i) && row.line.prose,
      );
    const flips: [Row, Role][] = [];
    let [reached, fitting, misfits] = [-1, 1, 0];
    for (const i of matched) {
      const row = rows[i] as Row;
      // What was taken to follow the law, as the example's line was, may be its section's too.
      const own = isPast(was) && isPast(row.truth.role) && IN_SECTION.has(role) ? "law" : row.truth.role;
      if (
        i < reached ||
        own === role ||
        own === "leader" ||
        own === "back" ||
        (OUTSIDE.has(own) && role !== "name")
      )
        continue;
      if (isBinding(row.truth)) return;
      const below = isTrailing
        ? tailOf(i).filter(({ truth }, step) => truth.role === "law" && !isMatched.has(i + 1 + step))
        : [];
      const isMisfit =
        (own !== was && own !== "law" && role !== "name") ||
        (isTrailing
          ? (opensLaw(i) && !opensLaw(at)) ||
            below.some(({ line, truth }) => (dragged ? isBinding(truth) : line.prose))
          : row.line.prose > 2 * model.line.text.length + 80);
      if (isMisfit) misfits++;
      else fitting++;
      if (!isMisfit || (cost < 0.6 && role !== "heading" && role !== "matter")) flips.push([row, role]);
      if (isMisfit || !(dragged || role === "heading")) continue;
      for (const each of below) flips.push([each, dragged ? dragged.truth.role : role]);
      reached = row.sectionEnd;
    }
    const worth = 0.1 * Math.log(fitting) - cost - (2.5 * misfits) / (fitting + misfits);
    if (worth > best.worth) best = { worth, flips };
  };
  const own = [...model.features].filter(({ value }) => !value.startsWith("not ") || value === "not prose");
  if (role === "name") weigh(1.2, placed);
  for (const first of own.filter((each) => !isVague(each) || each.key === "after" || role === "name")) {
    const matched = placed.filter((i) => rows[i]?.features.has(first));
    weigh(first.cost, matched);
    for (const second of matched.length < 3000 ? own : []) {
      const narrower = mayJoin([first], second)
        ? matched.filter((i) => rows[i]?.features.has(second))
        : matched;
      if (narrower.length < matched.length) weigh(first.cost + second.cost, narrower);
    }
  }
  for (const [{ truth }, flipped] of best.flips)
    Object.assign(truth, { role: flipped, pieces: [], weight: 1 });
  return best.flips.length > 0 && isTrailing
    ? followers.filter(({ truth }) => truth.role === role).map(({ line }) => line)
    : [];
}
