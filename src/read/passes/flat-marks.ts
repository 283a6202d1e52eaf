/** Footnote marks that are not raised, because the page prints them in brackets or its style sheet is missing. */

import { NOTE_WORD } from "../language/labels/opening.js";
import type { Page } from "../page/page.js";
import type { Paragraph, Run } from "../page/paragraph.js";

const FLAT_MARK = /^ ?([A-Z]?)\d{1,4}$/;
const OPENS_BRACKET = new RegExp(String.raw` ?\((${NOTE_WORD})$`);
/** A link back may lead to the head of the mark's section. */
const NEAR = 40;

/** Raises each linked number that its note shows to be a mark, so that later steps know one kind only. */
export function withMarksRaised(paragraphs: readonly Paragraph[], anchors: Page["anchors"]): Paragraph[] {
  let byIndex: Map<number, Paragraph> | undefined;
  const placeOf = ({ style }: Run): number | undefined => anchors.get(style.href?.split("#")[1] ?? "")?.at;
  const linksBack = (mark: Run, from: Paragraph): boolean => {
    byIndex ??= new Map(paragraphs.map((paragraph) => [paragraph.index, paragraph]));
    const back = byIndex
      .get(placeOf(mark) ?? -1)
      ?.runs.slice(0, 2)
      .find(({ text }) => text.trim() === mark.text.trim());
    const at = (back && placeOf(back)) ?? Infinity;
    return at <= from.index && at > from.index - NEAR;
  };
  return paragraphs.map((paragraph) => {
    if (!paragraph.runs.some(mayBeMark)) return paragraph;
    const runs = [...paragraph.runs];
    let isChanged = false;
    runs.forEach((run, i) => {
      const [before, after] = [runs[i - 1], runs[i + 1]];
      if (!mayBeMark(run) || ((placeOf(run) ?? -1) <= paragraph.index && !isFused(run, after))) return;
      const style = { ...run.style, superscript: true };
      // A space between two runs belongs to the second.
      const space = run.text.startsWith(" ") ? " " : "";
      const opening =
        after?.text.startsWith(")") && OPENS_BRACKET.exec((before?.text.slice(-16) ?? "") + space);
      if (before && after && opening && (opening[1] || linksBack(run, paragraph))) {
        const taken = opening[0].length - space.length;
        runs[i - 1] = { ...before, text: before.text.slice(0, -taken) };
        runs[i] = { text: `${before.text.slice(-taken)}${run.text})`, style };
        runs[i + 1] = { ...after, text: after.text.slice(1) };
      } else if (FLAT_MARK.exec(run.text)?.[1] && (linksBack(run, paragraph) || isFused(run, after)))
        runs[i] = { ...run, style };
      else return;
      isChanged = true;
    });
    return isChanged ? { ...paragraph, runs: runs.filter(({ text }) => text) } : paragraph;
  });
}

function mayBeMark({ text, style }: Run): boolean {
  return style.href !== null && text.length < 7 && !style.superscript && FLAT_MARK.test(text);
}

/** No number is printed half as a link, so "F2" marks the "8" that it runs into. */
function isFused({ text, style }: Run, after: Run | undefined): boolean {
  return (
    /[A-Z]/.test(text) &&
    style.href?.includes("#") === true &&
    /^\d/.test(after?.text ?? "") &&
    !after?.style.href
  );
}
