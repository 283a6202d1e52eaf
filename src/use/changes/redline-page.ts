import type { Chapter, Section } from "../../model/chapter.js";
import type { Diff } from "../../store/dataset/compare.js";
import type { ChapterDiff, FieldDiff, SectionDiff } from "../../store/diff/chapters.js";
import { type Html, html, htmlPage } from "../html.js";
import { redlineHtml, redlineLines, WORDING_STYLE } from "./redline-lines.js";
import { chapterTitle, chapterVerdict, diffHeadline, sectionVerdict } from "./text.js";

/** One of the two texts. Its chapters say how the provisions nest. */
export interface Side {
  label: string;
  edition: number | null;
  chapter(number: string | null): Chapter | undefined;
}

const STYLE = `${WORDING_STYLE}
.field { font-size: .75rem; text-transform: uppercase; letter-spacing: .05em; color: #595959; margin: .5rem 0 0 }
del { color: #9b1111; background: #fde8e8 } ins { color: #0b5a1e; background: #e1f6e5 }
del + ins { margin-left: .15em }
.added { background: #d4f2da } .repealed, .removed { background: #fcdcdc } .amended { background: #fdf0c2 }
h3 { break-after: avoid }`;

export function redlinePage(diff: Diff, before: Side, after: Side): string {
  const { chapters } = diff;
  const entry = (chapter: ChapterDiff, i: number): Html =>
    html`<li><a href="#c${i}">${chapterTitle(chapter)}</a> <span class="quiet">${chapterVerdict(chapter)}</span></li>`;
  const label = (side: Side): string => side.label + (side.edition ? `, ${side.edition} edition` : "");
  const body = html`<p class="quiet">From ${label(before)} to ${label(after)}. Not an official text.</p>
<p>${diffHeadline(diff)}</p>
${chapters.length > 1 && html`<ul>${chapters.map(entry)}</ul>`}
${chapters.map((chapter, i) => chapterHtml(chapter, i, [before, after]))}`;
  return htmlPage("Redline", STYLE, body);
}

function chapterHtml(chapter: ChapterDiff, i: number, sides: Side[]): Html {
  const texts = chapter.sections.length > 0 ? sides.map((side) => side.chapter(chapter.number)) : [];
  const records = (id: string) => texts.map((text) => text?.sections.find((section) => section.id === id));
  return html`<h2 id="c${i}">${chapterTitle(chapter)} <span class="badge">${chapterVerdict(chapter)}</span></h2>
${chapter.sections.map((section) => sectionHtml(section, records(section.id)))}
${chapter.fields.length > 0 && html`<h3>Outside the sections</h3>${chapter.fields.map((field) => fieldHtml(field))}`}`;
}

function sectionHtml(section: SectionDiff, records: (Section | undefined)[]): Html {
  const { id, name, change, fields } = section;
  const isWhole = change !== "amended" && change !== "other" && change !== "corrected";
  return html`<section><h3>${id} ${name} <span class="badge ${change}">${sectionVerdict(section)}</span></h3>
${fields.filter(({ field }) => !isWhole || field !== "name").map((field) => fieldHtml(field, records))}</section>\n`;
}

function fieldHtml(diff: FieldDiff, [before, after]: (Section | undefined)[] = []): Html {
  return html`<p class="field">${diff.field.replaceAll("_", " ")}</p>${redlineHtml(redlineLines(diff, before, after))}`;
}
