import type { Ledger } from "../../../src/read/lines/ledger.js";
import { share } from "../../../src/read/lines/tally.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import { placeOf } from "../../../src/toolkit.js";
import type { Choice } from "../choice/choose.js";
import type { Reading } from "../choice/readings.js";
import { CLEAR_LEAD, NO_SECTIONS } from "../choice/weights.js";

/** Warns where another way to cut the page, or none at all, came close to winning. */
export function doubtChoice({ ranked }: Choice, winner: Reading, ledger: Ledger): void {
  const [best, ...others] = ranked;
  const [first] = winner.leaders;
  if (!best || !first) return;
  const rival = others.find(
    ({ reading, score }) => best.score - score < CLEAR_LEAD && score > NO_SECTIONS && differ(winner, reading),
  );
  if (rival) {
    const place = placeOf((rival.reading.leaders[0] as Leader).line.paragraph);
    ledger.warnings.push({
      code: "doubtful-reading",
      place,
      message: `read as ${winner.description}, but ${rival.reading.description} fits nearly as well`,
    });
  } else if (!winner.label && winner.leaders.length === 1) {
    ledger.warn("doubtful-leader", first.line.paragraph, "one bold line is the only sign of a section");
  } else if (
    best.score - NO_SECTIONS < CLEAR_LEAD ||
    best.evidence.entries ||
    (!winner.label && (best.evidence.coverage ?? 0) < 0.9)
  ) {
    ledger.warn(
      "doubtful-reading",
      first.line.paragraph,
      `read as ${winner.description}, on little evidence`,
    );
  }
}

/** A number that is printed twice running, or in a breadcrumb too, gives two readings with the same sections. */
function differ(winner: Reading, other: Reading): boolean {
  const cuts = new Set(winner.leaders.flatMap(({ line: { at } }) => [at - 2, at - 1, at, at + 1, at + 2]));
  const numbers = new Set(winner.leaders.map(({ label }) => label?.number));
  const isSameCut = ({ line, label }: Leader): boolean =>
    (cuts.has(line.at) || (numbers.size === 1 && (line.link || (label?.key.length ?? 0) > 1))) &&
    (!label || numbers.has(label.number));
  return share(other.leaders, isSameCut) < 0.9;
}
