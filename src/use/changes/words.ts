import type { WordChange } from "../../store/diff/words.js";
import { type Html, html } from "../html.js";

/** Unchanged wording, cut down to `kept` characters on each side that touches a change. */
export function elided(words: readonly WordChange[], at: number, kept: number, gap: string): string {
  const text = words[at]?.text ?? "";
  const head = at > 0 ? text.slice(0, kept).replace(/\S*$/, "") : "";
  const tail = at < words.length - 1 ? text.slice(-kept).replace(/^\S*/, "") : "";
  return head + gap + tail;
}

const CONTEXT = 60;

/** A line with its long unchanged stretches cut. Its opening words stay, since they hold its label. */
export function shortened(words: readonly WordChange[]): WordChange[] {
  return words.map(({ change, text }, i) => {
    if (change !== "same" || text.length <= CONTEXT * 2) return { change, text };
    const opening = i === 0 ? text.slice(0, CONTEXT / 2).replace(/\S*$/, "") : "";
    return { change, text: opening + elided(words, i, CONTEXT, "…") };
  });
}

export function wordChangeHtml({ change, text }: WordChange): Html {
  if (change === "same") return html`${text}`;
  return change === "added" ? html`<ins>${text}</ins>` : html`<del>${text}</del>`;
}
