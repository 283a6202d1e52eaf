import { expect, it } from "vitest";
import { chapter, chapters, list, page, sectionPages, town } from "../../helpers/town-site.js";

it.each([
  ["a fine", (n) => `<p>Maximum fine: $${n}</p>`],
  ["a class of offence, set apart", (n) => `<div class=grade>Offence of class ${n}</div>`],
  ["the same fine", () => "<div class=grade>Maximum fine: $12</div>"],
  ["the same few words", () => "<p>Offence of the lowest class</p>"],
])("keeps %s at the end of every section", async (_, tail) => {
  const pages = sectionPages("TAIL");
  for (const [path, html] of Object.entries(pages))
    pages[path] = html.replace("TAIL", tail(path.replace(/\D/g, "")));
  const { crawl, read } = await town(pages);
  await crawl();
  expect(JSON.stringify(read(1))).toContain(tail(12).replace(/<.*?>/g, ""));
});

it.each([
  [["4.08.1700", "4.08.1800", "4.08.1900", "4.08.2000", "4.08.2100"]],
  [["4-8-1810", "4-8-1820", "4-8-1830", "4-8-1930"]],
])("takes %j for numbers, not dates", async (listed) => {
  const pages = { "": chapters(1, 2), "ch2.html": chapter(2) };
  const named = listed.map((n, i) => [`s${n}.html`, `${n} Bell ${"ABCDEF"[i]}`]);
  pages["ch1.html"] = page(`<h1>Chapter 1. Bells</h1>${list(...named)}`);
  for (const [path, text] of named)
    pages[path] = page(`<h1>${text}.</h1><p>The keeper shall ring the bell at noon on each market day.</p>`);
  const { crawl, numbers } = await town(pages);
  await crawl();
  expect(numbers(1)).toEqual(listed);
});
