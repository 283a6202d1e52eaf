import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { crawl } from "../../src/index.ts";
import { readJson, scratch } from "./scratch.js";
import { startSite } from "./site.js";

const NAMES = ["Kites", "Ferries", "Lanterns", "Orchards", "Bells", "Wells", "Hedges"];
export const nameOf = (number) =>
  NAMES[[...String(number)].reduce((sum, each) => sum + each.charCodeAt(0), 0) % NAMES.length];
export const a = (href, text) => `<a href="${href.replaceAll("&", "&amp;")}">${text}</a>`;
export const ul = (items) => `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
export const table = (rows) =>
  `<table>${rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table>`;
export const words = (number) =>
  `<p>(a) A keeper of ${nameOf(number).toLowerCase()} shall enter each of them in register ${number} before the first day of spring.</p>
<p>(b) The warden may inspect register ${number} at any reasonable hour, and shall give a receipt.</p>`;
export const law = (number, heading = `§ ${number}. Keeping of ${nameOf(number).toLowerCase()}.`) =>
  `<div class="section" id="s${number}"><h3>${heading}</h3>${words(number)}</div>`;

/** What a legislature's site sets around each page. The links under /out/ are no part of the code. */
export function page(heading, body, { crumbs = [], side = [], steps = [] } = {}) {
  const menu = ["Senate", "House", "Bills", "Committees", "2031 Session", "District 4"];
  return `<!doctype html><html><head><meta charset="utf-8"><title>${heading} | Legislature of Erewhon</title></head><body>
<header><nav>${ul(menu.map((text, i) => a(`/out/menu${i}`, text)))}</nav></header>
<div class="crumbs">${[a("/out/home", "Home"), ...crumbs].join(" &gt; ")}</div>
<div class="left">${ul(side)}</div>
<div id="content"><h1>${heading}</h1><div class="tools">${a("/out/copy.pdf", "PDF")} ${a("/out/view?print=1", "Print")}</div>
${body}<div>${steps.map((href, i) => a(href, i ? "Next" : "Previous")).join(" ")}</div></div>
<footer>${a("/out/privacy", "Privacy")} ${a("/out/staff", "Staff directory")}</footer></body></html>`;
}

/**
 * A site from its levels, outermost first. Each has the `numbers` below a path of numbers, and a `label`.
 * One with an `href` has pages; the last one is printed in the page above it if it has none.
 */
export function mockCode(root, levels) {
  const pages = new Map();
  const labelOf = (path) => `${levels[path.length - 1].label} ${path.at(-1)}`.trim();
  const captionOf = (path) => `${labelOf(path)} - ${nameOf(path.at(-1))}`;
  const hrefOf = (path) => (path.length ? levels[path.length - 1].href(...path) : root);
  const below = (path) => levels[path.length].numbers(...path).map((number) => [...path, number]);
  const link = (path) => a(hrefOf(path), captionOf(path));
  const visit = (path) => {
    const [own, next] = [levels[path.length - 1], levels[path.length]];
    const siblings = own ? below(path.slice(0, -1)) : [];
    const around = {
      crumbs: path.map((_, i) => a(hrefOf(path.slice(0, i)), i ? labelOf(path.slice(0, i)) : "Statutes")),
      side: own ? below([]).map(link) : [],
      steps: own ? [hrefOf(siblings[0]), hrefOf(siblings.at(-1))] : [],
    };
    if (!next) return pages.set(hrefOf(path), page("Erewhon Statutes", law(path.at(-1)), around));
    const items = below(path);
    const text = items.map((each) => (next.print ?? law)(each.at(-1))).join("");
    const list = next.list ?? ((rows) => ul(rows.map(({ href, caption }) => a(href, caption))));
    const row = (each) => ({
      href: hrefOf(each),
      number: each.at(-1),
      label: labelOf(each),
      name: nameOf(each.at(-1)),
      caption: captionOf(each),
    });
    const heading = own ? captionOf(path) : "Erewhon Statutes";
    const whole = own?.whole?.(...path);
    const offer = whole && own.offer ? `<p>${a(whole, own.offer)}</p>` : "";
    if (whole) pages.set(whole, page(heading, text, around));
    pages.set(hrefOf(path), page(heading, offer + (next.href ? list(items.map(row)) : text), around));
    if (next.href) items.forEach(visit);
  };
  visit([]);
  return pages;
}

/** Crawls pages on loopback, from a path, a config's keys or a built-in name. */
export async function walk(pages, source, options = {}) {
  const site = await startSite(pages);
  const out = scratch();
  const isAddress = typeof source === "string" && /[/]/.test(source);
  const name = typeof source === "string" && !isAddress ? source : "code";
  const target = isAddress
    ? new URL(source, "https://law.example").href
    : name === source
      ? name
      : join(scratch({ "code.json": { name, ...source } }), "code.json");
  const settings = { out, baseUrl: site.url, delay: 0, retries: 0, ...(isAddress && { name }), ...options };
  const result = await crawl(target, settings);
  if (!existsSync(join(out, name, "chapters"))) throw new Error(`no chapters: ${JSON.stringify(result)}`);
  const files = readdirSync(join(out, name, "chapters")).filter((file) => file.endsWith(".json"));
  const chapters = files.map((file) => [
    file.replace(/\.json$/, ""),
    readJson(out, name, "chapters", file).sections.map(({ number }) => number),
  ]);
  return {
    result,
    paths: site.paths(),
    chapters: Object.fromEntries(chapters),
    documents: files.map((file) => readJson(out, name, "chapters", file)),
    titles: (readJson(out, name, "index.json").titles ?? []).map((title) => `${title.number} ${title.name}`),
    strays: site.paths().filter((path) => path !== "/robots.txt" && !site.pages.has(path)),
  };
}
