import type { Section } from "../../model/chapter.js";
import { plural } from "../../model/log.js";
import { readableLines } from "../../read/page/readable.js";
import type { FieldDiff } from "../../store/diff/chapters.js";
import type { WordChange } from "../../store/diff/words.js";
import { type Html, html } from "../html.js";
import { indented } from "../lookup/indent.js";
import { wordChangeHtml } from "./words.js";

interface RedlineLine {
  depth: number;
  words: WordChange[];
}

type Worded = Pick<Section, "text" | "provisions"> | undefined;

/** Hiding fewer lines than this saves no reading. */
const SHORTEST_FOLD = 2;
const DEEPEST = 6;

export const WORDING_STYLE = `
.wording { font-family: Georgia, serif; margin: 0 0 .4rem; line-height: 1.6 }
${Array.from({ length: DEEPEST }, (_, i) => `.depth${i + 1} { margin-left: ${(i + 1) * 1.25}em }`).join(" ")}
summary { font-size: .85rem; color: #595959; cursor: pointer; margin: 0 0 .4rem }`;

function depthsOf(section: Worded): number[] {
  const lines = readableLines(section?.text ?? "");
  return indented(lines, section?.provisions ?? []).map(
    (line, i) => (line.length - (lines[i]?.length ?? 0)) / 2,
  );
}

/** A field's changes line by line. A line that only the old text has keeps its old depth. */
export function redlineLines({ field, words }: FieldDiff, before?: Worded, after?: Worded): RedlineLine[] {
  const [oldDepths = [], newDepths = []] = field === "text" ? [before, after].map(depthsOf) : [];
  const lines: RedlineLine[] = [];
  let open: RedlineLine | undefined;
  let [oldLine, newLine] = [0, 0];
  for (const { change, text } of words) {
    text.split("\n").forEach((part, i) => {
      if (i > 0) {
        open = undefined;
        if (change !== "added") oldLine++;
        if (change !== "removed") newLine++;
      }
      if (!part) return;
      if (!open) {
        open = { depth: oldDepths[oldLine] ?? 0, words: [] };
        lines.push(open);
      }
      if (change !== "removed") open.depth = newDepths[newLine] ?? 0;
      open.words.push({ change, text: part });
    });
  }
  return lines;
}

/** Indented, with unchanged lines folded, except the lead-ins that a changed line hangs from. */
export function redlineHtml(lines: readonly RedlineLine[]): Html {
  const runs: { isShown: boolean; lines: RedlineLine[] }[] = [];
  let depth = 0;
  for (const line of lines.toReversed()) {
    const isShown = line.depth < depth || line.words.some(({ change }) => change !== "same");
    if (isShown) depth = line.depth;
    if (runs[0]?.isShown === isShown) runs[0].lines.unshift(line);
    else runs.unshift({ isShown, lines: [line] });
  }
  return html`${runs.map(({ isShown, lines: run }) =>
    isShown || run.length < SHORTEST_FOLD
      ? run.map(lineHtml)
      : html`<details><summary>${plural(run.length, "unchanged paragraph")}</summary>${run.map(lineHtml)}</details>`,
  )}`;
}

function lineHtml({ depth, words }: RedlineLine): Html {
  const marked = words.map(wordChangeHtml);
  return html`<p class="wording${depth > 0 && ` depth${Math.min(depth, DEEPEST)}`}">${marked}</p>`;
}
