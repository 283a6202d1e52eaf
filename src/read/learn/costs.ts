/** What it costs to take a line for what it is not. A wrong word of law costs most. */
import type { Taken } from "../recipe/roles.js";
import type { Truth } from "./truth.js";

type Role = Truth["role"];

const OUT_OF_PLACE = 0.4;
const IN_TEXT = new Set<Role>(["law", "credit"]);

/** `zone` is where the line truly stands. */
export function costOf(truth: Role, taken: Role, zone: Taken["zone"]): number {
  if (truth === taken) return 0;
  if (truth === "leader" || taken === "leader") return 20;
  if (truth === "name" || taken === "name") return 5;
  const isGone = taken === "end" || taken === "back";
  switch (truth) {
    case "law":
      return taken === "credit" ? 2.5 : isGone ? 10 : 6;
    case "credit":
      return taken === "law" ? 2 : taken === "note" ? 1 : 4;
    case "note":
      return IN_TEXT.has(taken) ? 2 : 3;
    case "end":
      return taken === "back" ? 0 : IN_TEXT.has(taken) ? 4 : taken === "furniture" ? OUT_OF_PLACE : 2;
    case "back":
      return taken === "end" ? 0 : IN_TEXT.has(taken) ? 0.2 : taken === "furniture" ? OUT_OF_PLACE : 0.05;
    default:
      return costOutsideLaw(truth, taken, zone);
  }
}

function costOutsideLaw(truth: Role, taken: Role, zone: Taken["zone"]): number {
  const isDropped = truth === "furniture" || truth === "contents";
  if (taken === "end" || taken === "back")
    return zone === "back" ? 0.05 : isDropped && taken === "back" ? 0.05 : 10;
  if (IN_TEXT.has(taken) && zone !== "front" && zone !== "back") return 3.5;
  if (taken === "note") return 1.5;
  if (taken === "furniture" || taken === "contents")
    return isDropped ? 0 : truth === "heading" ? 2 : OUT_OF_PLACE * 2;
  // A heading or matter closes its section, which furniture does not.
  if (isDropped) return zone === "section" ? 2 : 0.12;
  return OUT_OF_PLACE * (truth === "heading" ? 1.5 : 1);
}
