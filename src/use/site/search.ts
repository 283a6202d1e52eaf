import { type Html, html } from "../html.js";
import { type Findings, type Hit, statusMark } from "../search/find.js";
import { sectionHref } from "./catalog.js";

export const PAGE_SIZE = 20;

/** All of it is in the address, so Back and a link both give the same results. */
export interface Asked {
  words: string;
  page: number;
  offset: number;
}

export function askedIn(query: string): Asked {
  const parameters = new URLSearchParams(query);
  const page = Number(/^[1-9]\d{0,5}$/.exec(parameters.get("page") ?? "")?.[0] ?? 1);
  return { words: (parameters.get("q") ?? "").trim(), page, offset: (page - 1) * PAGE_SIZE };
}

export const searchForm = (query: string): Html =>
  html`<form role="search" action="search.html" method="get"><input type="search" name="q" value="${query}" aria-label="Words or a section number" placeholder="Words or number"><button>Search</button></form>`;

function item({ entry, pinpoint, citation, snippet, inNotes }: Hit): Html {
  const mark = statusMark(entry);
  return html`<li><a href="${sectionHref(entry.chapter, entry.id, pinpoint)}">${citation} ${entry.name}</a>${mark && html` <span class="quiet">(${mark})</span>`}
<p dir="auto">${inNotes && html`<i>In a note or another version:</i> `}${snippet.map((part, i) => (i % 2 ? html`<mark>${part}</mark>` : part))}</p></li>`;
}

export function resultsBody({ words, page, offset }: Asked, found: Findings): { summary: Html; list: Html } {
  const { total, notice, hits } = found;
  const count = total === 1 ? "1 section" : `${total || "No"} sections`;
  const shown = hits.length > 0 && hits.length < total && `, ${offset + 1} to ${offset + hits.length} shown`;
  const link = (to: number, rel: string, text: string): Html =>
    html`<a rel="${rel}" href="search.html?${String(new URLSearchParams({ q: words, page: String(to) }))}">${text}</a> `;
  const links = [
    page > 1 && link(Math.min(page - 1, Math.ceil(total / PAGE_SIZE) || 1), "prev", "Previous results"),
    offset + PAGE_SIZE < total && link(page + 1, "next", "Next results"),
  ];
  return {
    summary: html`${notice && html`<b>${notice}</b> `}${(total > 0 || !notice) && `${count} found`}${shown}`,
    list: html`<ol class="plain results">${hits.map(item)}</ol>
${links.some(Boolean) && html`<nav aria-label="More results">${links}</nav>`}`,
  };
}

/** Without `results`, the page before a search. */
export function searchBody(words = "", results?: ReturnType<typeof resultsBody>): Html {
  return html`<h1>Search</h1>${searchForm(words)}
<p role="status" class="quiet">${results?.summary}</p>
${results?.list ?? html`<ol class="plain results"></ol>`}`;
}

export const scriptedSearchBody = (): Html => html`${searchBody()}
<noscript><p>Search needs JavaScript. Everything else works without it: start from <a href="index.html">the contents</a>.</p></noscript>`;
