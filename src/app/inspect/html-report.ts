import { html, htmlPage } from "../../use/html.js";
import { blocksOf, startOf, titleOf } from "./blocks.js";
import { doubtsIn, leftOutOf } from "./findings.js";
import type { Inspection } from "./inspection.js";
import { overview } from "./overview.js";
import { readingsHtml } from "./readings.js";
import { VIEW_STYLE } from "./style.js";
import { doubtsHtml, pairHtml, paragraphHtml, recordHtml, type View } from "./view.js";

/** What is doubtful, then all the paragraphs beside their records, and last how the page was read. */
export function inspectionPage(inspection: Inspection, file: string): string {
  const view: View = { pages: [inspection], href: (_, at = 0) => `#p${at + 1}` };
  const doubts = doubtsIn(view.pages);
  const doubtful = new Set(doubts.flatMap(({ places }) => places.map(({ at }) => at)));
  const blocks = blocksOf(inspection);
  const entries = blocks.map(
    (block) =>
      block.section && html`<li><a href="${view.href(0, startOf(block))}">${titleOf(block.section)}</a></li>`,
  );
  const pairs = blocks.map(({ paragraphs, section }) =>
    pairHtml(
      paragraphs.map((each) => {
        const { index } = each.paragraph;
        return paragraphHtml(each, { id: `p${index + 1}`, isMarked: doubtful.has(index) });
      }),
      html`${recordHtml(section)}${section && html`<details><summary>JSON</summary><pre>${JSON.stringify(section, null, 2)}</pre></details>`}`,
    ),
  );
  const facts = overview(inspection).map(
    ([name, value]) => html`<tr><th>${name}</th><td><div class="fact">${value}</div></td></tr>`,
  );
  const body = html`${doubtsHtml(view, doubts, leftOutOf(view.pages))}
<h2>Paragraphs and records</h2>
<nav aria-label="Contents"><ol>${entries}</ol></nav>
<main>${pairs}</main>
<h2>How the page was read</h2>
<table>${facts}</table>
${readingsHtml(inspection.weighed, inspection.refused)}`;
  return htmlPage(file, VIEW_STYLE, body);
}
