import { type Html, html } from "../html.js";
import { newHeadings } from "../lookup/headings.js";
import { anchorOf } from "./catalog.js";
import { safeMarkup } from "./markup.js";
import type { ChapterParts } from "./parts.js";

export function chapterBody(parts: ChapterParts): Html {
  const { chapter, number, titleLink, note, neighbour } = parts;
  const { sections } = chapter;
  const text = sections.map(
    (
      each,
      i,
    ) => html`${newHeadings(each.headings, sections[i - 1]?.headings).map((heading) => html`<h2 class="group">${heading}</h2>`)}
${parts.section(each, each.headings.length > 0 ? 3 : 2, parts.changes(each))}`,
  );
  const contents = sections.map(
    (each, i) =>
      html`${newHeadings(each.headings, sections[i - 1]?.headings).map((heading) => html`<li class="kind">${heading}</li>`)}<li><a class="${each.status}" href="#${anchorOf(each.id)}"><b>${each.number}</b> <span>${each.name ?? (each.status === "current" ? each.id : each.status)}</span></a></li>`,
  );
  return html`<div class="chapter"><header>
<p class="kind">${titleLink && html`${titleLink} · `}<span lang="en">Chapter ${number}${chapter.edition && ` · ${chapter.edition} edition`}</span></p>
<h1>${chapter.name ?? `Chapter ${number}`}</h1></header>
<a class="skip" lang="en" href="#site:text">Skip the list of sections</a>
<nav class="contents" aria-label="Sections"><ul class="plain">${contents}</ul></nav>
<div class="text" id="site:text">
${parts.notices()}
${parts.frontMatter()}
${text}
${chapter.notes.length > 0 && html`<h2 class="group">Notes to the chapter</h2>`}
${chapter.notes.map((each) => html`${each.headings.length > 0 && html`<h3>${each.headings.join(" · ")}</h3>`}${(each.text || each.uncodified.length > 0) && note(each)}`)}
${chapter.back_matter && html`<div class="quiet">${safeMarkup(chapter.back_matter)}</div>`}
<nav class="turn" aria-label="Chapters">${neighbour("prev")} ${neighbour("next")}</nav>
</div></div>`;
}
