import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, scratch } from "./scratch.js";

/** The file of a scraper that takes each "Rule N." for a section, gives "Stray" no role, and tells what it weighed. */
export function weighingScraper() {
  const refusal = pathToFileURL(join(ROOT, "dist/src/read/scraper/refusal.js"));
  const source = `import { Refusal } from "${refusal}";
const weighed = ["the rules", "the list items", "the <headings>", "the footnotes", "the page numbers"].map((description, i) => ({
  description,
  score: 9.1 - 2 * i,
  evidence: [{ reason: "numbers ascend", points: 10.1 - 2 * i }, { reason: "no contents list", points: -1 }],
}));
export default {
  name: "weighing",
  read({ paragraphs }) {
    const sections = [];
    for (const paragraph of paragraphs) {
      const number = /^Rule (\\d+)\\.$/.exec(paragraph.text)?.[1];
      if (number) sections.push({ number, leader: paragraph, body: [] });
      else if (paragraph.text !== "Stray") sections.at(-1)?.body.push(paragraph);
    }
    if (sections.length === 0) throw new Refusal("it seems to be a menu", weighed);
    return { sections, weighed };
  },
};`;
  return join(scratch({ "weighing.mjs": source }), "weighing.mjs");
}
