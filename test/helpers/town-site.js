import { readdirSync } from "node:fs";
import { join } from "node:path";
import { crawl } from "../../src/index.ts";
import { readJson, scratch } from "./scratch.js";
import { startSite } from "./site.js";

export const page = (body, head = "") =>
  `<html><head>${head}</head><body><div class=top><a href="/">Home</a> | <a href="/search">Search</a></div>${body}</body></html>`;
export const list = (...links) =>
  `<ul>${links.map(([href, text]) => `<li><a href="${href}">${text}</a></li>`).join("")}</ul>`;
export const section = (c, s) =>
  `<p><b>Sec. ${c}-${s}. Bell ${"ABCDEF"[s - 1]}.</b></p><p>A bell of class ${c}${"ABCDEF"[s - 1]} may be rung at noon by its keeper.</p>`;
export const chapter = (c, sections = [1, 2, 3], tail = "") =>
  page(`<h1>Chapter ${c}. Bells</h1>${sections.map((s) => section(c, s)).join("")}${tail}`);
export const chapters = (...numbers) =>
  page(list(...numbers.map((c) => [`ch${c}.html`, `Chapter ${c}. Bells`])));

export async function town(pages) {
  const site = await startSite(Object.entries(pages).map(([path, content]) => [`/code/${path}`, content]));
  const [out, url] = [scratch(), `${site.url}/code/`];
  const read = (number) => readJson(out, `town/chapters/${number}.json`);
  return {
    site,
    out,
    url,
    read,
    serve: (path, content) => site.pages.set(`/code/${path}`, content),
    crawl: (more) => crawl(url, { name: "town", out, delay: 0, retries: 0, ...more }),
    numbers: (number) => read(number).sections.map((each) => each.number),
    files: () => readdirSync(join(out, "town/chapters")),
  };
}

/** Two chapters with a page for each section. */
export function sectionPages(tail = "") {
  const pages = { "": chapters(1, 2) };
  for (const c of [1, 2]) {
    pages[`ch${c}.html`] = page(
      `<h1>Chapter ${c}. Bells</h1>${list(...[1, 2, 3].map((s) => [`s${c}-${s}.html`, `Sec. ${c}-${s}. Bell`]))}`,
    );
    for (const s of [1, 2, 3]) pages[`s${c}-${s}.html`] = page(section(c, s) + tail);
  }
  return pages;
}
