import type { AnnotationEntry } from "../../model/annotations.js";
import type { Chapter, Note, Section, Version } from "../../model/chapter.js";
import type { Dataset } from "../../store/dataset/read.js";
import { sectionVerdict } from "../changes/text.js";
import type { CommitChanges } from "../history/changes.js";
import { type Html, html } from "../html.js";
import { anchorOf, type Catalog, chapterPath, sectionHref } from "./catalog.js";
import { dayOf, optionalLink, redline } from "./changes.js";
import { linkerFor, noteLinker } from "./links.js";
import { outsideLink, safeMarkup } from "./markup.js";
import { wordingHtml } from "./wording.js";

const collapsible = (summary: Html | string, body: Html | readonly Html[]): Html =>
  html`<details><summary lang="en">${summary}</summary>${body}</details>`;

function datesHtml({ operative_from: from, operative_until: until }: Section | Version): Html {
  return html`${(from || until) && html`<p class="quiet" lang="en">Operative${from && ` from ${from}`}${until && ` until ${until}`}</p>`}`;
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

export type ChapterParts = ReturnType<typeof chapterParts>;

/** What a chapter's page and its sections' pages are made of. All are one folder down, so links are alike. */
export function chapterParts(
  dataset: Dataset,
  chapter: Chapter,
  catalog: Catalog,
  changes: readonly CommitChanges[],
) {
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
    return html`${optionalLink(href && `../${href}`, id)}${name && ` ${name}`}`;
  };
  const aside = (words: Version | Note["uncodified"][number], id: string): Html =>
    wordingHtml(words, id, linkerFor(catalog, number, { id, citations: words.citations }));
  const note = ({ label, text, uncodified, citations = [] }: Note): Html =>
    html`<div class="note" role="note"><p class="kind">${label ?? "Note"}</p>${safeMarkup(text, { text: noteLinker(catalog, number, citations) })}
${uncodified.map((each) => html`<p><b>Sec. ${each.number}. ${each.name}</b></p>${aside(each, "")}`)}</div>`;

  const wordings = new Map(
    sections.map((each) => [each, wordingHtml(each, each.id, linkerFor(catalog, number, each), taken)]),
  );
  const changesOf = ({ id }: Section): Html[] =>
    diffs
      .filter(({ diff }) => diff.id === id)
      .map(({ change, diff }) =>
        collapsible(html`Change seen ${dayOf(change)}: ${sectionVerdict(diff)}`, redline(diff.fields)),
      );

  /** At level 1 the section is the page. */
  const sectionHtml = (section: Section, level: number, past: Html | Html[]): Html => {
    const { id, name, status } = section;
    const citers = (catalog.homeOf(id) === number && catalog.citers.get(id)) || [];
    const official = level > 1 && section.url !== chapter.url && outsideLink(section.url);
    const label = optionalLink(
      level > 1 ? `../${sectionHref(number, id)}` : undefined,
      section.number ?? "§",
    );
    return html`<section id="${anchorOf(id)}" class="section ${status}" data-name="${section.number ?? "§"} ${name}">
<h${level} class="catchline">${label} ${name} ${status !== "current" && html`<span class="badge" lang="en">${status}</span>`}</h${level}>
${datesHtml(section)}${wordings.get(section)}
${section.renumbered_to.length > 0 && html`<p class="quiet" lang="en">Now ${section.renumbered_to.map((each, n) => html`${n > 0 && ", "}${to(each, number)}`)}</p>`}
${section.notes.map(note)}
${section.versions.map((each) => html`<div class="note version" role="note"><p class="kind" lang="en">Another version</p>${each.note && html`<p>${each.note}</p>`}${datesHtml(each)}${each.name && html`<p><b>${each.name}</b></p>`}${aside(each, id)}</div>`)}
${citers.length > 0 && collapsible(`Cited by ${citers.length}`, html`<ul class="plain">${citers.map((each) => html`<li>${to(each.section, each.chapter, each.name)}</li>`)}</ul>`)}
${annotationsOf(section)}
${past}
${official && html`<p class="official" lang="en"><a href="${official}">Official text</a></p>`}
</section>\n`;
  };

  const at = index.chapters.findIndex((each) => each.number === number);
  const title = index.titles.find((each) => each.number === index.chapters[at]?.title_number);
  return {
    chapter,
    number,
    note,
    section: sectionHtml,
    changes: changesOf,
    titleLink:
      title &&
      html`<a href="../index.html#title:${anchorOf(title.number)}"><span lang="en">Title</span> ${title.number} ${title.name}</a>`,
    notices: (): Html =>
      html`${chapter.notices.map(({ text, links }) => html`<div class="note version" role="note"><p class="kind" lang="en">Notice</p>${safeMarkup(text)}${links.map((each) => !text.includes("<a ") && html`${optionalLink(outsideLink(each.url), each.text)} `)}</div>`)}`,
    frontMatter: (): Html =>
      html`${chapter.front_matter && collapsible("Front matter", safeMarkup(chapter.front_matter))}${annotationsOf()}`,
    neighbour(rel: "prev" | "next"): Html {
      const entry = index.chapters[at + (rel === "next" ? 1 : -1)];
      return html`${entry && html`<a rel="${rel}" href="../${chapterPath(entry.number)}"><span lang="en">Chapter</span> ${entry.number} ${entry.name}</a>`}`;
    },
  };
}
