import type { Paragraph } from "../../src/toolkit.js";
import { NUMBERED } from "./numbers.js";
import { readSourceNote } from "./source-note.js";

/** The name of the Word style that Nevada set a paragraph in, in lower case. */
export type StyleOf = (paragraph: Paragraph) => string;

/** LibreOffice writes "SourceNote" as "sourcenote" or "source-note-western". */
export function classOf({ className }: Paragraph): string {
  return className.toLowerCase().replace(/-(?:western|cjk|ctl)$|[-_]/g, "");
}

/** Nevada's contents styles start with "CO". In lower case, so do a few others. */
export function isContentsStyle(style: string): boolean {
  return /^co(?![mn])/.test(style);
}

/** By class, or by wording and place for a style whose class a word processor has dropped or renumbered. */
export function stylesOf(
  paragraphs: readonly Paragraph[],
  isLeader: (paragraph: Paragraph) => boolean,
): StyleOf {
  const classes = paragraphs.map(classOf);
  const isLost = (style: string): boolean => !classes.some((each) => each.startsWith(style));
  const notesLost = isLost("sourcenote");
  const headings =
    isLost("docheading") || isLost("cohead") ? headingsByPlace(paragraphs, isLeader) : undefined;
  return (paragraph) => {
    if (notesLost && readsAsSourceNote(paragraph.text)) return "sourcenote";
    const style = classes[paragraph.index] ?? "";
    return style.startsWith("docheading") ? style : (headings?.get(paragraph) ?? style);
  };
}

/** A heading is printed twice: in the contents list, and above its sections. */
function headingsByPlace(
  paragraphs: readonly Paragraph[],
  isLeader: (paragraph: Paragraph) => boolean,
): Map<Paragraph, string> {
  const front = paragraphs.slice(0, Math.max(paragraphs.findIndex(isLeader), 0));
  const listEnd = front.findLastIndex(({ text }) => NUMBERED.test(text)) + 1;
  const list = front.slice(0, listEnd).filter(({ text }) => /\p{L}/u.test(text) && !NUMBERED.test(text));
  const listed = new Set(list.map(({ text }) => text));
  const headings = paragraphs.slice(listEnd).filter(({ text, indent }) => indent === 0 && listed.has(text));
  const repeated = new Set(headings.map(({ text }) => text));
  const styles = new Map<Paragraph, string>();
  for (const entry of list) if (repeated.has(entry.text)) styles.set(entry, "cohead");
  for (const heading of headings)
    styles.set(heading, /\p{Ll}/u.test(heading.text) ? "docheading2" : "docheading");
  return styles;
}

function readsAsSourceNote(text: string): boolean {
  if (!/^[[(]/.test(text) || !/[\])]$/.test(text.slice(-1))) return false;
  return readSourceNote(text).history.some(({ action }, i) => i === 0 && action !== "unknown");
}
