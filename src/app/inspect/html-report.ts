import type { PageDocument } from "../../model/document.js";
import { plural } from "../../model/log.js";
import type { Warning } from "../../model/primitives.js";
import { inlineHtml } from "../../read/page/simple-html.js";
import { groupWith } from "../../sequence/index.js";
import { Html, html, htmlPage } from "../../use/html.js";
import { doubtsOf, type PlacedWarning, placeWarnings } from "./doubts.js";
import type { InspectedParagraph, Inspection } from "./inspection.js";
import { overview } from "./overview.js";
import { readingsHtml } from "./readings.js";
import { INSPECTION_STYLE } from "./style.js";

/** Paragraphs, and the record that was made from them. */
interface RecordPair {
  label: string;
  paragraphs: readonly InspectedParagraph[];
  record: string;
  doubtful: boolean;
}

/** The page's paragraphs, coloured by role, each group beside the record made from it. */
export function inspectionPage(inspection: Inspection, file: string): string {
  const warnings = placeWarnings(inspection);
  const doubts = doubtsOf(inspection, warnings);
  const pairs = pairsOf(inspection, doubts);
  const facts = overview(inspection).map(
    ([name, value]) =>
      html`<tr><th>${name}</th><td><div class="${name.toLowerCase()}">${value}</div></td></tr>`,
  );
  const legend = [...new Set(inspection.paragraphs.map(({ role }) => role))].map(
    (role) => html`<span class="badge ${role}">${role}</span> `,
  );
  const entries = pairs.map(
    ({ label, doubtful }, i) =>
      html`<li${doubtful && html` class="doubtful"`}><a href="#r${i}">${label}</a></li>\n`,
  );
  const rows = pairs.map(
    ({ paragraphs, record, doubtful }, i) =>
      html`<div id="r${i}" class="pair${doubtful && " doubtful"}"><div>${paragraphs.map((each) =>
        paragraphHtml(each, doubts.get(each.paragraph.index)),
      )}</div>${record && html`<pre tabindex="0">${record}</pre>`}</div>\n`,
  );
  const body = html`<table>${facts}</table>
${readingsHtml(inspection.weighed, inspection.refused)}
${warnings.length > 0 && html`<h2>Warnings</h2><ul class="warnings" tabindex="0">${warnings.map(warningHtml)}</ul>`}
<h2 id="records">Paragraphs and records</h2>
<p>${legend}</p>
<input type="checkbox" id="only-doubts"><label for="only-doubts">Only doubtful places: ${plural(doubts.size, "paragraph")} with a warning or no role</label>
${doubts.size === 0 && html`<p class="all-clear">No paragraph is in doubt.</p>`}
<div class="columns">
<nav aria-label="Contents"><h3>Contents</h3><ol>${entries}</ol></nav>
<main>${rows}<a class="back" href="#records">Contents</a></main>
</div>`;
  return htmlPage(file, INSPECTION_STYLE, body);
}

function pairsOf({ paragraphs, document }: Inspection, doubts: ReadonlyMap<number, unknown>): RecordPair[] {
  const sections = new Map(
    document?.kind === "chapter" ? document.sections.map((each) => [each.id, each]) : [],
  );
  // A heading goes with the section below it.
  const opens = ({ role, starts, paragraph }: InspectedParagraph): boolean =>
    (starts !== undefined || (role === "heading" && document?.kind === "chapter")) &&
    paragraphs[paragraph.index - 1]?.role !== "heading";
  const idOf = (group: readonly InspectedParagraph[] = []): string | undefined =>
    group.find(({ starts }) => starts)?.starts;
  const groups: InspectedParagraph[][] = [...groupWith(paragraphs, opens, { keepLeading: true })];
  if (idOf(groups[0]) !== undefined) groups.unshift([]);

  return groups.map((group, i) => {
    const doubtful = group.some(({ paragraph }) => doubts.has(paragraph.index));
    const pair = (label: string, record: string): RecordPair => ({
      label,
      record,
      paragraphs: group,
      doubtful,
    });
    const section = sections.get(idOf(group) ?? "");
    if (section) {
      const label = [section.number, section.name].filter(Boolean).join(" ") || section.id;
      return pair(label, JSON.stringify(section, null, 2));
    }
    if (i === 0)
      return pair("Top of the page", document ? JSON.stringify(withoutSections(document), null, 2) : "");
    return pair(group[0]?.paragraph.text ?? "", "See the chapter's notes, at the top.");
  });
}

function withoutSections(document: PageDocument): object {
  return { ...document, sections: undefined };
}

function warningHtml({ code, place, message, at }: PlacedWarning): Html {
  return html`<li><b>${code}</b> at ${at === undefined ? place : html`<a href="#p${at + 1}">${place}</a>`}: ${message}</li>`;
}

function paragraphHtml(
  { paragraph, role, rule }: InspectedParagraph,
  warnings: readonly Warning[] | undefined,
): Html {
  // The page's own links would lead out of the report.
  const runs = paragraph.runs.map(({ text, style }) => ({
    text,
    style: style.href ? { ...style, href: null, underline: false } : style,
  }));
  const wording = new Html(inlineHtml({ ...paragraph, runs }, null));
  const notes = warnings?.map(
    ({ code, message }) => html`<small class="warning">${code}: ${message}</small>`,
  );
  const number = paragraph.index + 1;
  return html`<p id="p${number}" class="${role}${warnings && " doubtful"}"><small>${number} · ${role} · ${rule}</small>${wording}${notes}</p>`;
}
