import type { ChapterEntry, DatasetIndex } from "../../model/dataset-index.js";
import { type Html, html } from "../html.js";
import { anchorOf, chapterPath } from "./catalog.js";
import { siteName } from "./layout.js";
import { searchForm } from "./search.js";

const chapterList = (chapters: ChapterEntry[]): Html =>
  html`<ul class="plain chapters">${chapters.map(({ number, name }) => html`<li><a href="${chapterPath(number)}"><b>${number}</b> <span>${name}</span></a></li>`)}</ul>`;

export function contentsBody(index: DatasetIndex): Html {
  const { chapters, titles, publisher } = index;
  const names = new Map(titles.map(({ number, name }) => [number, name]));
  const groups = [...names].map(([number, name]) => {
    const own = chapters.filter((each) => each.title_number === number);
    return (
      own.length > 0 &&
      html`<h2 class="group" id="title:${anchorOf(number)}">Title ${number} · ${name}</h2>${chapterList(own)}`
    );
  });
  const others = chapters.filter(({ title_number }) => title_number === null || !names.has(title_number));
  return html`${publisher && html`<p class="kind">${publisher}</p>`}<h1>${siteName(index)}</h1>
${searchForm("")}${groups}
${others.length > 0 && html`<h2 class="group">${others.length < chapters.length ? "Other chapters" : "Chapters"}</h2>${chapterList(others)}`}`;
}
