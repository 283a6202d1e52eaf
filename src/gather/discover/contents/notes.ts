/** The notes and the history that a contents page prints beside its list. */

import { opensAsCredit, opensAsNote } from "../../../read/language/words/history.js";
import { isControlLine } from "../../../read/lines/controls.js";
import { blockOf, closest, isHeadingTag } from "../../../read/lines/tree.js";
import type { Page } from "../../../read/page/page.js";
import type { Paragraph } from "../../../read/page/paragraph.js";
import { keyShape } from "../links/addresses.js";
import { captionOf } from "../links/caption.js";
import type { Row, RowLink } from "../page/rows.js";
import { descendants, type Entry } from "./entry.js";

export interface ListNote {
  label: string | null;
  body: Paragraph[];
}

const OWN_LABEL =
  /^(?:administrative|chapter|title|part) (?:history|notes?|authority)\b|^(?:see also|authority):?$/i;
const opensNote = (text: string): boolean => opensAsNote(text) || opensAsCredit(text) || OWN_LABEL.test(text);
/** "2. Ordinance 40 of 1994 amended it." */
const isNumberedEvent = (text: string): boolean =>
  /^\(?\d{1,3}[.)] .*(?:\b(?:1[789]|20)\d\d\b|\b\d\d?[-/]\d\d?[-/]\d\d\b)/.test(text) &&
  !/\b(?:shall|must|may|means)\b/.test(text);

/** The links in the notes. They cite law that is listed elsewhere. */
export function linksInNotes(rows: readonly Row[]): Set<RowLink> {
  const cited = new Set<RowLink>();
  /** By the shape of their addresses, where the entries so far stand. */
  const lists = new Map<string, string[]>();
  let label: Row | undefined;
  for (const row of rows) {
    const { number, rank } = captionOf(row.text);
    if (!row.inMenu && row.links[0]?.offset !== 0 && opensNote(row.text)) label = row;
    else if (row.heading > 0 || (rank === "division" && row.links.length === 0)) label = undefined;
    for (const link of row.links) {
      const places = lists.get(keyShape(link.key)) ?? [];
      // A list may go on below a note.
      const isApart =
        places.length > 1 && (!places.includes(row.place) || /reference|see also/i.test(label?.text ?? ""));
      const isAmidWords = link.offset > 0 && !number && row.links[0]?.offset !== 0;
      if ((label && (isApart || isAmidWords)) || (link.offset > 0 && isNumberedEvent(row.text)))
        cited.add(link);
      else if (number && !row.inMenu && !label)
        lists.set(keyShape(link.key), [...places.slice(-3), row.place]);
    }
  }
  return cited;
}

export function notesBeside({ paragraphs }: Page, entries: readonly Entry[]): ListNote[] {
  const listed = new Set(descendants(entries).map(({ number }) => number));
  const notes: ListNote[] = [];
  let [open, last]: [ListNote | undefined, number] = [undefined, 0];
  for (const paragraph of paragraphs) {
    const { text, index, navigation, runs } = paragraph;
    const block = blockOf(paragraph);
    const { number, rank, word } = captionOf(text);
    const isLinked = Boolean(runs[0]?.style.href);
    const isEntry = isLinked
      ? listed.has(number)
      : rank === "other"
        ? !word && /\d\D+\d/.test(number)
        : /\d/.test(number);
    if (navigation || isEntry || isControlLine(paragraph)) open = undefined;
    else if (!isLinked && opensNote(text)) {
      const isLabel = text.length < 40 && !/[:—–.] ?\S/.test(text);
      open = isLabel ? { label: text.replace(/[ .:]+$/, ""), body: [] } : { label: null, body: [paragraph] };
      notes.push(open);
      last = closest(block, (box) => box.last > index)?.last ?? index;
    } else if (open && index <= last && !isHeadingTag(block.tag)) open.body.push(paragraph);
    else {
      open = undefined;
      const isItem = paragraph.container?.parent?.tag === "ol";
      if (!isLinked && isNumberedEvent(isItem ? `1. ${text}` : text))
        notes.push({ label: null, body: [paragraph] });
    }
  }
  return notes.filter(({ body }) => body.length > 0);
}
