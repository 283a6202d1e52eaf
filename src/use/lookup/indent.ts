import type { Provision } from "../../model/wording.js";

/** Indents a section's printed lines as its provisions nest. A line that opens none goes with the one above. */
export function indented(lines: readonly string[], provisions: readonly Provision[]): string[] {
  const flat = (
    list: readonly Provision[],
    depth: number,
  ): { label: string; depth: number; isBare: boolean }[] =>
    list.flatMap(({ label, text, provisions: inner }) => [
      ...(label ? [{ label, depth, isBare: text === "" }] : []),
      ...flat(inner, depth + 1),
    ]);
  const labels = flat(provisions, 0);
  let [next, depth] = [0, 0];
  return lines.map((line) => {
    const at = labels.slice(next, next + 3).findIndex(({ label }) => line.startsWith(label));
    if (at >= 0) {
      next += at;
      depth = labels[next]?.depth ?? 0;
      // Labels stack, as in "(5)(a)".
      while (labels[next]?.isBare) next++;
      next++;
    }
    return "  ".repeat(depth) + line;
  });
}
