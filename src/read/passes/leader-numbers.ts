import { lower } from "../language/labels/numerals.js";
import { share } from "../lines/tally.js";
import type { Footnote } from "./footnotes.js";
import type { Leader } from "./leader.js";

/** A raised digit after a number is an insertion if a neighbour has that number too, and else most often a footnote's mark. */
export function withoutMarks(leaders: readonly Leader[], footnotes: readonly Footnote[]): Leader[] {
  if (!leaders.some(({ label }) => label && /[⁰¹²³⁴-⁹]$/.test(label.number))) return [...leaders];
  const marks = new Set(footnotes.map(({ from, mark }) => `${from.index} ${mark}`));
  const baseOf = (leader: Leader | undefined): string | undefined =>
    leader?.label?.number.replace(/\.?[⁰¹²³⁴-⁹]+$/, "");
  return leaders.map((leader, i) => {
    const { line, label } = leader;
    const [raised] = /[⁰¹²³⁴-⁹]+$/.exec(label?.number ?? "") ?? [];
    const base = baseOf(leader);
    if (!label || !raised || base === undefined || base === baseOf(leaders[i - 1])) return leader;
    const isMark =
      marks.has(`${line.paragraph.index} ${lower(raised)}`) ||
      (i > 0 &&
        base !== baseOf(leaders[i + 1]) &&
        Math.floor(label.key.at(-1) ?? 0) === Math.floor(leaders[i - 1]?.label?.key.at(-1) ?? 0) + 1);
    return isMark ? { line, label: { ...label, number: base } } : leader;
  });
}

/** Some laws spell out only their first number. */
export function withDigits(leaders: Leader[]): Leader[] {
  if (share(leaders, ({ label }) => label?.notation === "digits") <= 0.5) return leaders;
  return leaders.map(({ line, label }) => ({
    line,
    label: label?.notation === "words" ? { ...label, number: String(Math.floor(label.key[0] ?? 0)) } : label,
  }));
}
