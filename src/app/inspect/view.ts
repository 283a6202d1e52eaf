/** Paragraphs beside their records, as `inspect` and `review` both show them. */
import type { Section } from "../../model/chapter.js";
import { plural } from "../../model/log.js";
import { inlineHtml, plainLines } from "../../read/page/simple-html.js";
import { chunkBy } from "../../sequence/index.js";
import { Html, html } from "../../use/html.js";
import { provisionLines } from "../../use/lookup/provisions.js";
import { type Block, blockAt } from "./blocks.js";
import type { Finding, Place } from "./findings.js";
import type { InspectedParagraph, Inspection } from "./inspection.js";

export interface View {
  pages: readonly Inspection[];
  /** None if there is only the one page. */
  names?: readonly string[];
  /** Where a paragraph leads. */
  href(page: number, at: number | undefined): string;
}

/** The words for roles that a person uses. */
const ROLE_NAMES: Record<string, string> = {
  section: "number or name",
  text: "law",
  skipped: "left out",
  none: "no role",
};
const SHOWN = { atEachEnd: 4, places: 5, lines: 12 };

export function paragraphHtml(
  { paragraph, role, rule }: InspectedParagraph,
  { href, id, isMarked }: { href?: string; id?: string; isMarked?: boolean },
): Html {
  // The page's own links would lead out of the report.
  const runs = paragraph.runs.map(({ text, style }) => ({
    text,
    style: style.href ? { ...style, href: null, underline: false } : style,
  }));
  const inner = html`<small title="${rule}">${paragraph.index + 1} · ${ROLE_NAMES[role] ?? role}</small><span dir="auto">${new Html(inlineHtml({ ...paragraph, runs }, null))}</span>`;
  return html`<p${id && html` id="${id}"`} class="${role}${isMarked && " doubtful"}">${href ? html`<a href="${href}">${inner}</a>` : inner}</p>`;
}

/** A long run keeps its ends and the paragraph in question in sight, and folds the rest. */
function folded<T>(items: readonly T[], show: (item: T) => Html, marked = -1): Html {
  const isShown = (i: number): boolean =>
    items.length <= SHOWN.lines ||
    Math.min(i, items.length - 1 - i) < SHOWN.atEachEnd ||
    Math.abs(i - marked) < 2;
  return html`${[...chunkBy(items.entries(), ([i]) => isShown(i))].map((run) => {
    const shown = run.map(([, item]) => show(item));
    return isShown(run[0][0])
      ? shown
      : html`<details><summary>${plural(run.length, "more paragraph")}</summary>${shown}</details>`;
  })}`;
}

export function fieldsOf(section: Section): [field: string, lines: string[]][] {
  const { number, name, status, headings, provisions, history, notes, versions } = section;
  return [
    ["Under", headings],
    ["Number", [number ?? "none"]],
    ["Name", [name ?? "none"]],
    ["Status", status === "current" ? [] : [status]],
    ["Law", provisionLines(provisions).filter(Boolean)],
    ["Credit", history.map(({ raw }) => raw)],
    [
      "Notes",
      notes.flatMap(({ label, text }) =>
        plainLines(text).map((line, i) => (i === 0 && label ? `${label}: ${line}` : line)),
      ),
    ],
    ["Other versions", versions.flatMap((version) => provisionLines(version.provisions))],
  ];
}

export function recordHtml(section: Section | undefined): Html {
  if (!section) return html`<div class="record quiet">Not in any section.</div>`;
  const rows = fieldsOf(section)
    .filter(([, lines]) => lines.length > 0)
    .map(
      ([field, lines]) =>
        html`<dt>${field}</dt><dd>${folded(lines, (line) => html`<p dir="auto">${line}</p>`)}</dd>`,
    );
  return html`<dl class="record">${rows}</dl>`;
}

export const pairHtml = (paragraphs: Html | readonly Html[], record: Html): Html =>
  html`<div class="pair"><div>${paragraphs}</div><div>${record}</div></div>\n`;

/** The block around a paragraph. */
export function placeHtml(view: View, page: number, at: number, isMarked = true): Html | undefined {
  const block: Block | undefined = blockAt(view.pages[page] as Inspection, at);
  const show = (each: InspectedParagraph): Html =>
    paragraphHtml(each, {
      href: view.href(page, each.paragraph.index),
      isMarked: isMarked && each.paragraph.index === at,
    });
  const marked = at - (block?.paragraphs[0]?.paragraph.index ?? 0);
  return block && pairHtml(folded(block.paragraphs, show, marked), recordHtml(block.section));
}

function placeLink(view: View, { page, at, says }: Place): Html {
  const where = [view.names?.[page], at === undefined ? undefined : `paragraph ${at + 1}`].filter(Boolean);
  return html`<a href="${view.href(page, at)}">${where.join(", ") || "The page"}</a>${says && html`: <bdi>${says}</bdi>`}`;
}

export function listHtml(view: View, places: readonly Place[]): Html {
  const items = places.map((place) => html`<li>${placeLink(view, place)}</li>`);
  const more = items.slice(SHOWN.places);
  return html`<ul>${items.slice(0, SHOWN.places)}</ul>${more.length > 0 && html`<details><summary>${more.length} more</summary><ul>${more}</ul></details>`}`;
}

/** The first place in full, and the others as links. */
export function findingHtml(view: View, { kind, remedy, places: [first, ...others] }: Finding): Html {
  const shown =
    first?.at === undefined ? undefined : placeHtml(view, first.page, first.at, first.says !== "");
  return html`<section class="finding"><h3>${kind}${others.length > 0 && ` (${others.length + 1})`}</h3>
<p>${first && placeLink(view, first)}</p>${remedy && html`<p class="remedy">${remedy}</p>`}${shown}${others.length > 0 && listHtml(view, others)}</section>`;
}

export function doubtsHtml(view: View, doubts: readonly Finding[], leftOut: readonly Finding[]): Html {
  return html`<h2>What needs a look</h2>
${doubts.length > 0 ? doubts.map((each) => findingHtml(view, each)) : html`<p>Nothing is in doubt.</p>`}
<h2>Wording that is in no section</h2>
${leftOut.length > 0 ? leftOut.map(({ kind, places }) => html`<section class="left-out"><h3>${kind}</h3>${listHtml(view, places)}</section>`) : html`<p>None.</p>`}`;
}
