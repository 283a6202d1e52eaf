import type { Line } from "../lines/lines.js";
import { hasWords, templateOf } from "../lines/text.js";
import type { Located } from "./locate.js";
import { BINDING, IN_SECTION, isBinding, type Sample, type Truth, truthOf } from "./truth.js";
import { stopsEarly } from "./words.js";

type Role = Truth["role"];
/** An example only implies what follows it. */
const IMPLIED = 5;

/** Lays the examples over the proposals, and gives what was proposed for each line that they speak of. */
export function overlay(examples: readonly Located[]): Map<Line, Truth> {
  const corrected = new Map<Line, Truth>();
  const set = (sample: Sample, line: Line, truth: Truth): void => {
    const before = truthOf(sample, line);
    if (!isBinding(before)) corrected.set(line, before);
    sample.truths.set(line, truth);
  };
  const sections = examples.filter(({ example, leader }) => example.isSection !== false && leader);
  for (const { sample, truths } of sections)
    for (const [line, truth] of truths)
      set(sample, line, { ...truth, label: truth.label ?? truthOf(sample, line).label });
  for (const { example, sample, lines, truths } of sections) {
    if (stopsEarly(example.law)) continue;
    const below = sample.ruled.lines.slice((lines.at(-1)?.at ?? 0) + 1);
    const next = below.findIndex((line) => truthOf(sample, line).role === "leader");
    // Where this section has its name above, so may the next.
    const hasNameAbove = truths.get(lines[0] as Line)?.role === "name";
    const unnamed = next < 0 ? below : below.slice(0, Math.max(next - Number(hasNameAbove), 0));
    const roles = unnamed.map((line) => truthOf(sample, line).role);
    const first = unnamed.findIndex(({ text }, i) => roles[i] !== "furniture" && hasWords(text));
    if (first < 0) continue;
    // Where the proposal already closes the section, it knows best what the rest is.
    if (!IN_SECTION.has(roles[first] as Role)) {
      const truth = truthOf(sample, unnamed[first] as Line);
      truth.weight = Math.max(truth.weight, IMPLIED);
      continue;
    }
    unnamed.forEach((line, i) => {
      if (i < first || isBinding(truthOf(sample, line)) || (next >= 0 && !IN_SECTION.has(roles[i] as Role)))
        return;
      const role = next < 0 ? (i === first ? "end" : "back") : unnamedRole(unnamed.slice(i), sample);
      set(sample, line, { role, pieces: [], weight: i === first ? BINDING : 1 });
    });
  }
  return corrected;
}

function unnamedRole([line, ...below]: readonly Line[], { ruled, truths }: Sample): Role {
  const sections = [...truths.values()].filter(({ role }) => role === "leader").length;
  const template = templateOf(line?.text ?? "");
  const isRepeated =
    !line?.label &&
    !line?.displayed &&
    ruled.lines.filter(({ text }) => templateOf(text) === template).length > Math.max(2, sections / 2);
  if (line?.link || isRepeated) return "furniture";
  return [line, ...below].every((each) => !each?.prose || each.displayed) ? "heading" : "matter";
}
