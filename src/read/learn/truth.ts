import type { Label } from "../language/labels/label.js";
import type { Line } from "../lines/lines.js";
import type { Page } from "../page/page.js";
import type { RuledPage } from "../recipe/ruled-page.js";
import type { RuleRole } from "../recipe/rules.js";

export interface NamedPage {
  /** Its file or address, as examples name it. */
  name: string;
  page: Page;
}

/** Words inside a line that are something else than the line is. */
export interface Piece {
  role: "name" | "credit" | "note" | "furniture";
  from: number;
  to: number;
}

/** What a line is believed to be. "back" follows the `end`. */
export interface Truth {
  role: RuleRole | "back";
  pieces: Piece[];
  label?: Label | undefined;
  /** The words that an example leaves out, and so says nothing of. */
  open?: readonly [from: number, to: number] | undefined;
  /** `BINDING` if an example says so, 1 if it is only proposed, and less if an example tells against the like. */
  weight: number;
}

export const BINDING = 200;

export interface Sample extends NamedPage {
  ruled: RuledPage;
  truths: Map<Line, Truth>;
}

export const truthOf = ({ truths }: Sample, line: Line): Truth =>
  truths.get(line) ?? { role: "furniture", pieces: [], weight: 0 };

export const isBinding = ({ weight }: Truth): boolean => weight >= BINDING;

/** What is left of the trust in a proposal whose like an example has denied. */
export const DOUBTED = 0.1;

export const IN_SECTION: ReadonlySet<Truth["role"]> = new Set(["law", "credit", "note"]);

/** What an example makes a word. */
export type Named = "label" | "name" | "law" | "credit" | "note" | "middle";

/** The role of a line, and its pieces, from what its words are. */
export function truthFrom(
  words: readonly { from: number; to: number }[],
  kinds: readonly (Named | undefined)[],
  isLeader: boolean,
): Truth | undefined {
  if (!isLeader && kinds.every((kind) => kind === "middle")) return undefined;
  const main =
    (["law", "name", "credit", "note", "middle"] as const).find((kind) => kinds.includes(kind)) ??
    "furniture";
  const hasBoth = kinds.includes("credit") && kinds.includes("note");
  const role = isLeader ? "leader" : main === "middle" || (main === "credit" && hasBoth) ? "law" : main;
  const pieces: Piece[] = [];
  words.forEach(({ from, to }, i) => {
    const kind = kinds[i] ?? "furniture";
    if (kind === role || kind === "law" || kind === "label" || kind === "middle") return;
    const last = pieces.at(-1);
    if (last?.role === kind && last.to === words[i - 1]?.to) last.to = to;
    else pieces.push({ role: kind, from, to });
  });
  const [first, last] = [words[kinds.indexOf("middle")], words[kinds.lastIndexOf("middle")]];
  const isOneRun = kinds
    .slice(kinds.indexOf("middle"), kinds.lastIndexOf("middle"))
    .every((kind) => kind === "middle");
  const open = first && last && isOneRun ? ([first.from, last.to] as const) : undefined;
  return { role, pieces: role === "credit" || role === "note" ? [] : pieces, open, weight: BINDING };
}
