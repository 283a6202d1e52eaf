import type { Warning } from "../../model/primitives.js";
import type { Inspection } from "./inspection.js";

export interface PlacedWarning extends Warning {
  /** The index of the paragraph that it is about. A warning about the whole page has none. */
  at: number | undefined;
}

export function placeWarnings({ paragraphs, document }: Inspection): PlacedWarning[] {
  const places = new Map<string, number>();
  for (const { paragraph, starts } of paragraphs) {
    places.set(`paragraph ${paragraph.index + 1}`, paragraph.index);
    if (starts !== undefined) places.set(starts, paragraph.index);
  }
  return (document?.warnings ?? []).map((warning) => ({ ...warning, at: places.get(warning.place) }));
}

/** The paragraphs that have a warning or no role, by index, each with its warnings. */
export function doubtsOf(
  { paragraphs }: Inspection,
  warnings: readonly PlacedWarning[],
): Map<number, Warning[]> {
  const doubts = new Map<number, Warning[]>();
  for (const { paragraph, role } of paragraphs) if (role === "none") doubts.set(paragraph.index, []);
  for (const warning of warnings) {
    if (warning.at === undefined) continue;
    const here = doubts.get(warning.at) ?? [];
    here.push(warning);
    doubts.set(warning.at, here);
  }
  return doubts;
}
