import type { AnnotationEntry } from "../../model/annotations.js";
import type { Chapter, Note, Section, Version } from "../../model/chapter.js";
import type { Dataset } from "../../store/dataset/read.js";
import { sectionVerdict } from "../changes/text.js";
import type { CommitChanges } from "../history/changes.js";
import { type Html, html } from "../html.js";
import { newHeadings } from "../lookup/headings.js";
import { anchorOf, type Catalog } from "./catalog.js";
import { dayOf, optionalLink, redline } from "./changes.js";
import { fromChapter, linkerFor, noteLinker } from "./links.js";
import { outsideLink, safeMarkup } from "./markup.js";
import { wordingHtml } from "./wording.js";

const collapsible = (summary: Html | string, body: Html | readonly Html[]): Html =>
  html`<details><summary>${summary}</summary>${body}</details>`;

function datesHtml({ operative_from: from, operative_until: until }: Section | Version): Html {
  return html`${(from || until) && html`<p class="quiet">Operative${from && ` from ${from}`}${until && ` until ${until}`}</p>`}`;
}

function annotation({ scope, number, through, parts }: AnnotationEntry): Html {
  return collapsible(
    scope === "range" ? `Annotations to ${number} to ${through}` : "Annotations",
    parts.map(
      ({ heading, subheadings, text }) =>
        html`<p class="kind">${[heading, ...subheadings].filter(Boolean).join(" · ")}</p>${safeMarkup(text)}`,
    ),
  );
}

export function chapterBody(
  dataset: Dataset,
  chapter: Chapter,
  catalog: Catalog,
  changes: readonly CommitChanges[],
): Html {
  const { index } = dataset;
  const { sections } = chapter;
  const number = chapter.number ?? "";
  const taken = new Set(sections.map(({ id }) => id));
  const annotations = dataset.annotations(number)?.entries ?? [];
  const annotated = ({ scope, number: id }: AnnotationEntry) =>
    scope === "chapter" ? undefined : sections.find((each) => each.id === id);
  const placed = annotations.map((entry) => ({ entry, section: annotated(entry) }));
  const annotationsOf = (section?: Section): Html[] =>
    placed.flatMap((each) => (each.section === section ? annotation(each.entry) : []));
  const diffs = changes.flatMap((change) =>
    change.chapters
      .filter((each) => each.number === number && ["changed", "corrected"].includes(each.change))
      .flatMap((each) => each.sections.map((diff) => ({ change, diff }))),
  );
  const to = (id: string, near: string | null, name?: string | null): Html => {
    const href = catalog.link(id, near);
    return html`${optionalLink(href && fromChapter(href, number), id)}${name && ` ${name}`}`;
  };
  const aside = (words: Version | Note["uncodified"][number], id: string): Html =>
    wordingHtml(words, id, linkerFor(catalog, number, { id, citations: words.citations }));
  const note = ({ label, text, uncodified, citations = [] }: Note): Html =>
    html`<div class="note" role="note"><p class="kind">${label ?? "Note"}</p>${safeMarkup(text, { text: noteLinker(catalog, number, citations) })}
${uncodified.map((each) => html`<p><b>Sec. ${each.number}. ${each.name}</b></p>${aside(each, "")}`)}</div>`;

  const sectionHtml = (section: Section, i: number): Html => {
    const { id, name, status } = section;
    const citers = (catalog.homeOf(id) === number && catalog.citers.get(id)) || [];
    const official = section.url !== chapter.url && outsideLink(section.url);
    const level = section.headings.length > 0 ? 3 : 2;
    return html`${newHeadings(section.headings, sections[i - 1]?.headings).map((heading) => html`<h2 class="group">${heading}</h2>`)}
<section id="${anchorOf(id)}" class="section ${status}">
<h${level} class="catchline"><a href="#${anchorOf(id)}">${section.number ?? "§"}</a> ${name} ${status !== "current" && html`<span class="badge">${status}</span>`}</h${level}>
${datesHtml(section)}${wordingHtml(section, id, linkerFor(catalog, number, section), taken)}
${section.renumbered_to.length > 0 && html`<p class="quiet">Now ${section.renumbered_to.map((each, n) => html`${n > 0 && ", "}${to(each, number)}`)}</p>`}
${section.notes.map(note)}
${section.versions.map((each) => html`<div class="note version" role="note"><p class="kind">Another version</p>${each.note && html`<p>${each.note}</p>`}${datesHtml(each)}${each.name && html`<p><b>${each.name}</b></p>`}${aside(each, id)}</div>`)}
${citers.length > 0 && collapsible(`Cited by ${citers.length}`, html`<ul class="plain">${citers.map((each) => html`<li>${to(each.section, each.chapter, each.name)}</li>`)}</ul>`)}
${annotationsOf(section)}
${diffs.filter(({ diff }) => diff.id === id).map(({ change, diff }) => collapsible(html`Change seen ${dayOf(change)}: ${sectionVerdict(diff)}`, redline(diff.fields)))}
${official && html`<p class="official"><a href="${official}">Official text</a></p>`}
</section>\n`;
  };

  const at = index.chapters.findIndex((each) => each.number === number);
  const title = index.titles.find((each) => each.number === index.chapters[at]?.title_number);
  const neighbour = (rel: "prev" | "next", entry = index.chapters[at + (rel === "next" ? 1 : -1)]) =>
    entry &&
    html`<a rel="${rel}" href="./${entry.number}.html">${rel === "prev" && "← "}Chapter ${entry.number} ${entry.name}${rel === "next" && " →"}</a>`;
  const contents = sections.map(
    (each, i) =>
      html`${newHeadings(each.headings, sections[i - 1]?.headings).map((heading) => html`<li class="kind">${heading}</li>`)}<li><a class="${each.status}" href="#${anchorOf(each.id)}"><b>${each.number}</b> <span>${each.name ?? (each.status === "current" ? each.id : each.status)}</span></a></li>`,
  );
  return html`<div class="chapter"><header>
<p class="kind">${title && html`<a href="../index.html#title:${anchorOf(title.number)}">Title ${title.number} ${title.name}</a> · `}Chapter ${number}${chapter.edition && ` · ${chapter.edition} edition`}</p>
<h1>${chapter.name ?? `Chapter ${number}`}</h1></header>
<nav class="contents" aria-label="Sections"><ul class="plain">${contents}</ul></nav>
<div class="text">
${chapter.notices.map(({ text, links }) => html`<div class="note version" role="note"><p class="kind">Notice</p>${safeMarkup(text)}${links.map((each) => !text.includes("<a ") && html`${optionalLink(outsideLink(each.url), each.text)} `)}</div>`)}
${chapter.front_matter && collapsible("Front matter", safeMarkup(chapter.front_matter))}${annotationsOf()}
${sections.map(sectionHtml)}
${chapter.notes.length > 0 && html`<h2 class="group">Notes to the chapter</h2>`}
${chapter.notes.map((each) => html`${each.headings.length > 0 && html`<h3>${each.headings.join(" · ")}</h3>`}${(each.text || each.uncodified.length > 0) && note(each)}`)}
${chapter.back_matter && html`<div class="quiet">${safeMarkup(chapter.back_matter)}</div>`}
<nav class="turn" aria-label="Chapters">${neighbour("prev")} ${neighbour("next")}</nav>
</div></div>`;
}
