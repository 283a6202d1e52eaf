import type { Section } from "../../model/chapter.js";
import type { HistoryEntry } from "../../model/wording.js";
import { type Html, html } from "../html.js";
import { anchorOf, chapterPath, sectionHref } from "./catalog.js";
import type { ChapterParts } from "./parts.js";

export const sectionTitle = ({ id, number, name }: Section): string =>
  [number ?? (name ? "" : id), name].filter(Boolean).join(" ");

function event({ action, raw }: HistoryEntry): Html {
  const word = action.replace("_", " ");
  const isSaid = action === "unknown" || raw.toLowerCase().includes(word);
  return html`<li><bdi>${raw}</bdi> ${!isSaid && html`<span class="badge">${word}</span>`}</li>`;
}

function pastHtml(parts: ChapterParts, section: Section): Html {
  const { history } = section;
  const formerly = section.former_numbers.filter((each) => !history.some(({ raw }) => raw.includes(each)));
  const changes = parts.changes(section);
  return html`${
    history.length + formerly.length + changes.length > 0 &&
    html`<div class="past" lang="en" dir="ltr"><h2 class="group">History</h2>
<ul class="plain">${formerly.map((each) => html`<li>Formerly ${each}</li>`)}${history.map(event)}</ul>${changes}</div>`
  }`;
}

/** A section on its own page. There are several only where `sectionHref` gives them one address. */
export function sectionBody(parts: ChapterParts, own: readonly Section[]): Html {
  const { number, chapter } = parts;
  const { sections } = chapter;
  const neighbour = (rel: "prev" | "next", from: Section): Html => {
    const next = sections[sections.indexOf(from) + (rel === "next" ? 1 : -1)];
    if (!next) return parts.neighbour(rel);
    return html`<a rel="${rel}" href="../${sectionHref(number, next.id)}">${sectionTitle(next)}</a>`;
  };
  return html`${own.map(
    (section) => html`<nav class="place" aria-label="Place in the code"><ol class="plain">
${parts.titleLink && html`<li>${parts.titleLink}</li>`}<li><a href="../${chapterPath(number)}#${anchorOf(section.id)}"><span lang="en">Chapter</span> ${number} ${chapter.name}</a>${chapter.edition && html` <span lang="en">(${chapter.edition} edition)</span>`}</li>
${section.headings.map((heading) => html`<li>${heading}</li>`)}</ol></nav>
${parts.section(section, 1, pastHtml(parts, section))}
${parts.notices()}
<nav class="turn" aria-label="Sections">${neighbour("prev", section)} ${neighbour("next", section)}</nav>`,
  )}`;
}
