import type { Line } from "../lines/lines.js";
import type { Leader } from "./leader.js";

/** A leader, and the lines from it to the next. Those that are not its wording are taken out in turn. */
export interface Part {
  leader: Line;
  label: Leader["label"];
  number: string | null;
  name: string | null;
  /** Whether the name is settled, as one or as none. */
  isNamed: boolean;
  /** What the leader prints after its label and name. */
  rest: Line | undefined;
  stretch: Line[];
  /** Lines beside or above it that are about it, such as side notes. */
  asides: Line[];
  /** Credits that are printed above it. */
  credits: Line[];
  /** A line above it that says when this text applies. */
  dating: Line[];
  /** The index of its first paragraph, which may be its name. */
  start: number;
}

/** Its wording, with all that is not yet told apart from it. */
export function linesOf({ rest, stretch }: Part): Line[] {
  return rest ? [rest, ...stretch] : stretch;
}

/** A section's lines, by what they are. */
export interface Sorted {
  /** Law and credits, in order. */
  printed: Line[];
  law: Line[];
  credits: Line[];
  notes: Line[][];
}
