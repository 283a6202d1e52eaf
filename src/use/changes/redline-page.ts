import type { Diff } from "../../store/dataset/compare.js";
import type { ChapterDiff, SectionDiff } from "../../store/diff/chapters.js";
import { type Html, html, htmlPage } from "../html.js";
import { DEEPEST, redlineHtml } from "./redline-html.js";
import { chapterTitle, chapterVerdict, diffHeadline, sectionVerdict } from "./text.js";

/** One of the two texts. */
export interface Side {
  label: string;
  edition: number | null;
}

const STYLE = `
.redline { font-family: Georgia, serif; margin: 0 0 .4rem; line-height: 1.6 }
${Array.from({ length: DEEPEST }, (_, i) => `.d${i + 1} { margin-left: ${(i + 1) * 1.25}em }`).join(" ")}
summary { font-size: .85rem; color: #595959; cursor: pointer; margin: 0 0 .4rem }
.kind { font-size: .75rem; text-transform: uppercase; letter-spacing: .05em; color: #595959; margin: .5rem 0 0 }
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
${chapters.map(chapterHtml)}`;
  return htmlPage("Redline", STYLE, body);
}

function chapterHtml(chapter: ChapterDiff, i: number): Html {
  return html`<h2 id="c${i}">${chapterTitle(chapter)} <span class="badge">${chapterVerdict(chapter)}</span></h2>
${chapter.sections.map(sectionHtml)}
${chapter.fields.length > 0 && html`<h3>Outside the sections</h3>${redlineHtml(chapter.fields, "folded")}`}`;
}

function sectionHtml(section: SectionDiff): Html {
  const { id, name, change, fields } = section;
  const isWhole = change !== "amended" && change !== "other" && change !== "corrected";
  const shown = fields.filter(({ field }) => !isWhole || field !== "name");
  return html`<section><h3>${id} ${name} <span class="badge ${change}">${sectionVerdict(section)}</span></h3>
${redlineHtml(shown, "folded")}</section>\n`;
}
