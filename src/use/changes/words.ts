import type { WordChange } from "../../store/diff/words.js";
import { type Html, html } from "../html.js";

/** Unchanged wording, cut down to `kept` characters on each side that touches a change. */
export function elided(words: readonly WordChange[], at: number, kept: number, gap: string): string {
  const text = words[at]?.text ?? "";
  const head = at > 0 ? text.slice(0, kept).replace(/\S*$/, "") : "";
  const tail = at < words.length - 1 ? text.slice(-kept).replace(/^\S*/, "") : "";
  return head + gap + tail;
}

export function wordChangeHtml({ change, text }: WordChange): Html {
  if (change === "same") return html`${text}`;
  return change === "added" ? html`<ins>${text}</ins>` : html`<del>${text}</del>`;
}
