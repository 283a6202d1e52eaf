import type { ChapterDiff, FieldDiff, SectionDiff } from "../../store/diff/chapters.js";
import type { Diff } from "../../store/diff/datasets.js";
import { type Html, html, htmlPage } from "../html.js";
import { chapterTitle, chapterVerdict, diffHeadline, sectionVerdict } from "./text.js";

const STYLE = `
.wording { font-family: Georgia, serif; white-space: pre-line; margin: 0 0 .75rem; line-height: 1.6 }
.field { font-size: .75rem; text-transform: uppercase; letter-spacing: .05em; color: #595959; margin: .5rem 0 0 }
del { color: #9b1111; background: #fde8e8 } ins { color: #0b5a1e; background: #e1f6e5 }
del + ins { margin-left: .15em }
.added { background: #d4f2da } .repealed, .removed { background: #fcdcdc } .amended { background: #fdf0c2 }
h3 { break-after: avoid }`;

export function redlinePage(diff: Diff, oldPath: string, newPath: string): string {
  const { chapters } = diff;
  const entry = (chapter: ChapterDiff, i: number): Html =>
    html`<li><a href="#c${i}">${chapterTitle(chapter)}</a> <span class="quiet">${chapterVerdict(chapter)}</span></li>`;
  const body = html`<p class="quiet">From ${oldPath} to ${newPath}. Not an official text.</p>
<p>${diffHeadline(diff)}</p>
${chapters.length > 1 && html`<ul>${chapters.map(entry)}</ul>`}
${chapters.map(chapterHtml)}`;
  return htmlPage("Redline", STYLE, body);
}

function chapterHtml(chapter: ChapterDiff, i: number): Html {
  return html`<h2 id="c${i}">${chapterTitle(chapter)} <span class="badge">${chapterVerdict(chapter)}</span></h2>
${chapter.sections.map(sectionHtml)}
${chapter.fields.length > 0 && html`<h3>Outside the sections</h3>${chapter.fields.map(fieldHtml)}`}`;
}

function sectionHtml(section: SectionDiff): Html {
  const { id, name, change, fields } = section;
  const isWhole = change !== "amended" && change !== "other";
  return html`<section><h3>${id} ${name} <span class="badge ${change}">${sectionVerdict(section)}</span></h3>
${fields.filter(({ field }) => !isWhole || field !== "name").map(fieldHtml)}</section>\n`;
}

function fieldHtml({ field, words }: FieldDiff): Html {
  const marked = words.map(({ change, text }) => {
    if (change === "same") return text;
    return change === "added" ? html`<ins>${text}</ins>` : html`<del>${text}</del>`;
  });
  return html`<p class="field">${field.replaceAll("_", " ")}</p><p class="wording">${marked}</p>`;
}
