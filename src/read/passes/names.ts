import { isLinkedMark } from "../language/labels/opening.js";
import type { Line } from "../lines/lines.js";

const IN_BRACKETS =
  /^(?:\(((?:[^()]|\([^()]*\)){2,200})\)|（([^）]{1,80})）|\[([^\]]{3,200})\]|【([^】]{1,80})】)(?=[.:]?(?:$| ?[^\p{Ll} ,;]))/u;

export function inBrackets(text: string): { length: number; name: string } | undefined {
  const match = /^[(（[【]/.test(text) && IN_BRACKETS.exec(text);
  return match ? { length: match[0].length, name: match.slice(1).find(Boolean) ?? "" } : undefined;
}

const collapsed = (text: string): string => text.replace(/ {2,}/g, " ").trim();

/** The name without its brackets, its stop, and marks that refer to notes. */
export function tidyName({ paragraph }: Line, end: number = paragraph.text.length): string | null {
  let printed = "";
  let offset = 0;
  for (const run of paragraph.runs) {
    if (offset >= end) break;
    const { text, style } = run;
    const isMark =
      style.superscript &&
      (style.href !== null || /^ ?[[(*]|\)$/.test(text) || offset + text.length >= end || offset === 0) &&
      !/^\p{Ll}+$/u.test(text);
    printed += (isMark || isLinkedMark(run) ? text.replace(/\S+/, "") : text).slice(
      0,
      Math.max(end - offset, 0),
    );
    offset += text.length;
  }
  const bare = collapsed(printed).replace(/[ .:*\-–—\ufffd]+$/, "");
  const bracketed = inBrackets(bare);
  return (bracketed?.length === bare.length ? bracketed.name.replace(/[ .]+$/, "") : bare) || null;
}
