import { plural } from "../../model/log.js";
import type { FieldDiff } from "../../store/diff/chapters.js";
import { type Html, html } from "../html.js";
import { isChanged, type RedlineLine, redlineLines } from "./redline.js";
import { shortened, wordChangeHtml } from "./words.js";

/** Hiding fewer lines than this saves no reading. */
const SHORTEST_FOLD = 2;
export const DEEPEST = 5;

/** Unchanged paragraphs are folded away, or only counted where the whole text is a link away. */
export function redlineHtml(fields: readonly FieldDiff[], unchanged: "folded" | "counted"): Html {
  const hidden = (lines: RedlineLine[]): Html => {
    const count = plural(lines.length, "unchanged paragraph");
    return unchanged === "folded"
      ? html`<details><summary>${count}</summary>${lines.map(lineHtml)}</details>`
      : html`<p class="quiet">[${count}]</p>`;
  };
  return html`${fields.map((diff) => {
    const name = diff.field.replace(/_markup$/, "").replaceAll("_", " ");
    if (diff.field.endsWith("_markup")) {
      const markup = unchanged === "folded" && shortened(diff.words).map(wordChangeHtml);
      return html`<p class="kind">${name}: formatting only</p>${markup && html`<p class="redline">${markup}</p>`}`;
    }
    return html`<p class="kind">${name}</p>${runsOf(redlineLines(diff)).map(({ isShown, lines }) =>
      isShown || lines.length < SHORTEST_FOLD ? lines.map(lineHtml) : hidden(lines),
    )}`;
  })}`;
}

/** A changed line is shown with the lead-ins that it hangs from. */
function runsOf(lines: readonly RedlineLine[]): { isShown: boolean; lines: RedlineLine[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  let depth = 0;
  for (const line of lines.toReversed()) {
    const isShown = line.depth < depth || isChanged(line);
    if (isShown) depth = line.depth;
    if (runs[0]?.isShown === isShown) runs[0].lines.unshift(line);
    else runs.unshift({ isShown, lines: [line] });
  }
  return runs;
}

function lineHtml({ depth, words, pinpoints }: RedlineLine): Html {
  const pinpoint = pinpoints.length > 0 && html`<small class="badge">In ${pinpoints.join(", ")}:</small> `;
  return html`<p class="redline${depth > 0 && ` d${Math.min(depth, DEEPEST)}`}">${pinpoint}${words.map(wordChangeHtml)}</p>`;
}
