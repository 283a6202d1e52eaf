import { plural } from "../../model/log.js";
import { describeChange, type FileChange } from "../diff/file-change.js";
import { inert } from "./inert.js";

const WIDTH = 72;
const COUNTED = ["added", "amended", "repealed", "renumbered", "removed", "corrected"];

/** A commit message that says, chapter by chapter, what happened to the law. */
export function commitMessage(source: string, changes: readonly FileChange[]): string {
  const blocks = changes.map((change) => {
    const { heading, details } = describeChange(change);
    return [wrap(heading, ""), ...details.map((detail) => wrap(detail, "  "))].join("\n");
  });
  return `${[`${source}: ${inert(subject(changes))}`, ...blocks].join("\n\n")}\n`;
}

function subject(changes: readonly FileChange[]): string {
  const chapters = changes.filter(({ kind }) => kind === "chapter");
  const isCorrection = changes.length > 0 && changes.every(({ change }) => change === "corrected");
  const verdict = changes.some(({ uncertain }) => uncertain) ? "probably no law changed" : "no law changed";
  if (chapters.length === 0 && isCorrection) return `correct the reading of annotations; ${verdict}`;
  if (chapters.length === 0)
    return changes.length > 0 ? "update annotations" : "update the index or the format; no law changed";
  const numbers = chapters.map(({ number }) => number).join(", ");
  const which =
    numbers.length > 20
      ? plural(chapters.length, "chapter")
      : `chapter${chapters.length > 1 ? "s" : ""} ${numbers}`;
  const all = (change: FileChange["change"]): boolean => chapters.every((each) => each.change === change);
  if (all("corrected")) return `correct the reading of ${which}; ${verdict}`;
  if (all("added")) return `add ${which}`;
  if (all("removed")) return `remove ${which}`;
  if (all("edition")) return `new edition of ${which}, same wording`;
  const sections = chapters.flatMap((chapter) => chapter.sections);
  const counts = COUNTED.flatMap((change) => {
    const { length } = sections.filter((section) => section.change === change);
    return length > 0 ? [`${length} ${change}`] : [];
  });
  return `update ${which}${counts.length > 0 ? ` (${counts.join(", ")})` : ""}`;
}

function wrap(text: string, indent: string): string {
  const lines: string[] = [];
  for (const item of inert(text).split(/(?<=,) /)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length < WIDTH) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push((last === undefined ? indent : `${indent}  `) + item);
  }
  return lines.join("\n");
}
