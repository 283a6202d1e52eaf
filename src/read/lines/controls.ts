/** A site's toolbars and its steps to the neighbouring pages, which may stand amid the law. */

import { opensAsNote } from "../language/words/history.js";
import {
  type Container,
  joinParagraphs,
  type Paragraph,
  type Run,
  sliceParagraph,
} from "../page/paragraph.js";
import type { Ledger } from "./ledger.js";
import type { Line } from "./lines.js";
import { groupBy } from "./tally.js";
import { blockOf, closest, isHeadingTag } from "./tree.js";

const STEP = "prev(?:ious)?|next|anterior|siguiente|précédente?|suivante?|zurück|weiter";
const TOOL = `${STEP}|print(?:able|er[- ]friendly)?|pdf|rtf|download|share|e-?mail|cite|bookmark|permalink|(?:text|font) size|(?:back|return) to top`;
const FILLER =
  "this|the|as|a|to|in|of|go|view|copy|link|save|up|top|back|page|section|rule|article|chapter|part|doc(?:ument)?|version|word|html|xml|table|contents|index|home|search|help|authenticated";
const HAS_TOOL = new RegExp(`\\b(?:${TOOL})\\b`, "i");
const ONLY_TOOLS = new RegExp(`^(?:(?:${TOOL}|${FILLER})\\b|[^\\p{L}\\p{N}.;])+$`, "iu");
const NAMED_STEP = new RegExp(`^[<«‹← ]*(?:${STEP})(?: (?:${FILLER}))? ?:?$`, "i");
/** Angle brackets and guillemets that close again hold a credit or a name, unless they hold two numbers. */
const ARROWS = /^[<«‹←][^>»›]*$|^[^<«‹]*[>»›→]$|^[<«‹]+ [§ ]*\d\S* [|§ ]*\d\S* [>»›]+$/;
const MOST_BUTTONS = 6;
const LONGEST = 300;

const saysTools = (text: string): boolean =>
  text.length < 100 && HAS_TOOL.test(text) && ONLY_TOOLS.test(text);
const isWorded = ({ text }: Run): boolean => /[\p{L}\p{N}]/u.test(text);

/** With no link, "Print" may be a line of a form, so its element must show more. */
const isInBar = (paragraph: Paragraph): boolean =>
  Boolean(closest(blockOf(paragraph), ({ className }) => /toolbar|\btools\b|pager/i.test(className)));

/** It has no word but a tool's, or a neighbour's number and name. */
export function isControlLine(paragraph: Paragraph): boolean {
  const { text, runs } = paragraph;
  if (text.length > LONGEST || opensAsNote(text)) return false;
  if (!runs.some(({ style }) => style.href)) return saysTools(text) && isInBar(paragraph);
  if (saysTools(text) || /^(?:Parent topic:|\S+(?: \S+){0,2} << \S+ >> \S+(?: \S+){0,2}$)/.test(text))
    return true;
  const unlinked = runs.filter((run) => !run.style.href && isWorded(run));
  if (unlinked.length > 0) return unlinked.every((run) => NAMED_STEP.test(run.text.replace("|", "").trim()));
  return ARROWS.test(text) || NAMED_STEP.test(text.split(/[:§\d]/, 1)[0] ?? "");
}

/** The lines that are controls. The cells of a row count together, and so do the items of a short list. */
export function controlsAmong(lines: readonly Line[]): Set<Line> {
  const barOf = (line: Line): unknown => {
    const { container } = line.paragraph;
    const bar = container?.parent;
    return bar && bar.last - bar.first < MOST_BUTTONS ? bar : line;
  };
  const short = lines.filter(({ text }) => text.length <= LONGEST);
  const controls = new Set<Line>();
  for (const [bar, same] of groupBy(short, barOf)) {
    const [first, ...others] = same.map(({ paragraph }) => paragraph) as [Paragraph, ...Paragraph[]];
    const isRow = (bar as Container).tag === "tr";
    const isWhole = isControlLine(joinParagraphs([first, ...others]));
    const isAll = !isRow || same.length > (bar as Container).last - (bar as Container).first;
    for (const line of same)
      if ((isWhole && isAll) || (!isRow && others.length > 0 && isControlLine(line.paragraph)))
        controls.add(line);
  }
  return controls;
}

/** How long the links to tools are with which some runs open. */
function toolsLength(runs: readonly Run[]): number {
  const end = runs.findIndex((run) => isWorded(run) && !(run.style.href && saysTools(run.text)));
  const tools = runs.slice(0, Math.max(end, 0));
  return tools.some(isWorded) ? tools.reduce((sum, { text }) => sum + text.length, 0) : 0;
}

/** Takes such links off both ends of a heading, and off the end of a paragraph whose sentence is over. */
export function withoutToolLinks(paragraphs: readonly Paragraph[], ledger: Ledger): readonly Paragraph[] {
  const trimmed = paragraphs.map((paragraph) => {
    const { text, runs } = paragraph;
    if (runs.length < 2 || !(runs[0]?.style.href || runs.at(-1)?.style.href || runs.at(-2)?.style.href))
      return paragraph;
    const isHeading = isHeadingTag(blockOf(paragraph).tag);
    const from = isHeading ? toolsLength(runs) : 0;
    const end = text.length - toolsLength(runs.toReversed());
    const stop = /^[.\])]*/.exec(text.slice(end))?.[0].length ?? 0;
    const to = isHeading || /[.\])] ?$/.test(text.slice(0, end + stop)) ? end + stop : text.length;
    const [kept] = from > 0 || to < text.length ? sliceParagraph(paragraph, from, to) : [];
    if (!kept) return paragraph;
    if (from > 0) ledger.trim(paragraph, 0, from);
    if (to < text.length) ledger.trim(paragraph, to, text.length);
    return { ...kept, container: paragraph.container };
  });
  return trimmed.some((each, i) => each !== paragraphs[i]) ? trimmed : paragraphs;
}
