/** Invented chapters of about 20 kB, with a menu, a contents list, headings, provisions, credits and notes. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const THINGS = ["bell", "kite", "ferry", "lantern", "beehive", "windmill", "barrow"];
const DUTIES = ["keep", "inspect", "register", "repair", "mark"];
const TIP = "Owners often ask the clerk about this.";
const upTo = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1)).join("\n");

const sentence = (n) =>
  `The owner of a ${THINGS[n % 7]} shall ${DUTIES[n % 5]} it within ${n + 9} days after the clerk gives notice, and shall show the record of it to any officer of the town who asks.`;
const nameOf = (n) => `Duty to ${DUTIES[n % 5]} a ${THINGS[n % 7]}`;
const creditOf = (c, s) => `(Ord. No. ${c * 40 + s}, 3-4-1999)`;
const itemsOf = (c, s) =>
  upTo(1 + (s % 4), (i) => `<p class="item">(${"abcd"[i - 1]}) ${sentence(c + s + i)}</p>`);

const section = (c, s) => `${s % 8 === 1 ? `<h2>Article ${(s + 7) / 8}. Of the ${THINGS[s % 7]}</h2>` : ""}
<p id="s${s}"><b>Sec. ${c}-${s}. ${nameOf(c + s)}.</b> ${sentence(c + s)}</p>
${itemsOf(c, s)}
${s % 3 === 1 ? `<aside>${TIP}</aside>` : ""}
<p class="source">${creditOf(c, s)}</p>`;

const chapter = (c) => `<!doctype html><html><head><title>Town Code</title></head><body>
<nav>${upTo(12, (i) => `<a href="/office/${i}">Office ${i}</a>`)}</nav>
<main><h1>Chapter ${c}. Of the ${THINGS[c % 7]}</h1>
<ul>${upTo(24, (s) => `<li><a href="#s${s}">Sec. ${c}-${s}. ${nameOf(c + s)}.</a></li>`)}</ul>
${upTo(24, (s) => section(c, s))}</main>
<footer>Copyright the town. All rights reserved.</footer></body></html>`;

/** Gives their `size`, and the path of a file of `examples` that makes an `<aside>` a note. */
export function writeUsualPages(folder, count) {
  mkdirSync(folder);
  const pages = Array.from({ length: count }, (_, i) => chapter(i + 1));
  for (const [i, page] of pages.entries()) writeFileSync(join(folder, `chapter-${i + 1}.html`), page);
  const example = {
    page: "chapter-1.html",
    number: "1-1",
    name: nameOf(2),
    law: `${sentence(2)} ${itemsOf(1, 1).replace(/<.*?>/g, "")}`,
    credit: creditOf(1, 1),
    notes: [TIP],
  };
  const examples = join(folder, "examples.json");
  writeFileSync(examples, JSON.stringify({ examples: [example] }));
  return { size: pages.join("").length, examples };
}
