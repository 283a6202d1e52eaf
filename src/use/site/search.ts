import { type Html, html } from "../html.js";
import type { SearchResult } from "../search/search.js";
import { sectionHref } from "./links.js";

export const searchForm = (query: string): Html =>
  html`<form role="search" action="search.html" method="get"><input type="search" name="q" value="${query}" aria-label="Words or a section number" placeholder="Words or number"><button>Search</button></form>`;

export function resultsBody(query: string, results: readonly SearchResult[]): Html {
  const item = ({ section, chapter, citation, name, snippet }: SearchResult): Html =>
    html`<li><a href="${sectionHref(chapter, section)}">${citation} ${name}</a>
<p>${snippet.split(/\*\*(.+?)\*\*/s).map((part, i) => (i % 2 ? html`<mark>${part}</mark>` : part))}</p></li>`;
  const count = results.length === 1 ? "1 section" : `${results.length || "No"} sections`;
  return html`<h1>Search</h1>${searchForm(query)}
<p role="status" class="quiet">${query.trim() !== "" && `${count} found`}</p>
<ol class="plain results">${results.map(item)}</ol>`;
}

export const pagefindBody =
  (): Html => html`${resultsBody("", [])}<button class="more" hidden>More results</button>
<noscript><p>Search needs JavaScript. Everything else works without it: start from <a href="index.html">the contents</a>.</p></noscript>`;

/** An excerpt is put on the page as text, since its words are the dataset's. */
export const SEARCH_SCRIPT = `const [input, status, list, more] = ["input", "[role=status]", ".results", ".more"].map((each) => document.querySelector(each));
const make = (tag, ...children) => {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
};
const plain = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
const item = ({ meta, excerpt }) => {
  const link = make("a", meta.title);
  link.href = meta.href;
  const parts = excerpt.split(/<\\/?mark>/).map((part, i) => (i % 2 ? make("mark", plain(part)) : plain(part)));
  return make("li", link, make("p", ...parts));
};
const query = (new URLSearchParams(location.search).get("q") ?? "").trim();
input.value = query;
if (query) {
  status.textContent = "Searching…";
  try {
    const pagefind = await import("./pagefind/pagefind.js");
    for (const part of await (await fetch("pagefind/parts.json")).json())
      await pagefind.mergeIndex(new URL("pagefind/" + part + "/", location.href).pathname);
    const { results } = await pagefind.search(query);
    const count = results.length === 1 ? "1 section" : (results.length || "No") + " sections";
    more.onclick = async () => {
      const found = await Promise.all(results.splice(0, 20).map((each) => each.data()));
      const isCited = ({ meta }) => query.split(/[\\s(§]+/).includes(meta.title.split(" ")[0]);
      list.append(...found.sort((a, b) => isCited(b) - isCited(a)).map(item));
      more.hidden = results.length === 0;
    };
    await more.onclick();
    status.textContent = count + " found";
  } catch {
    status.textContent = "The search index could not be loaded.";
  }
} else input.focus();
`;
