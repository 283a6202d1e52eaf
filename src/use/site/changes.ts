import type { DatasetIndex } from "../../model/dataset-index.js";
import type { ChapterDiff, FieldDiff, SectionDiff } from "../../store/diff/chapters.js";
import { chapterTitle, chapterVerdict, sectionVerdict } from "../changes/text.js";
import { type Html, html } from "../html.js";
import { anchorOf, type Catalog } from "./catalog.js";
import { siteName } from "./layout.js";

export interface SiteChange {
  commit: string;
  /** ISO 8601. */
  date: string;
  chapters: ChapterDiff[];
}

const RECENT = 50;
/** A new edition changes thousands of sections. Past this many, a redline is only on its section's page. */
const MOST_REDLINES = 200;
/** Unchanged wording kept on each side of a change, in characters. */
const CONTEXT = 160;

export const dayOf = ({ date }: SiteChange): Html =>
  html`<time datetime="${date}">${date.slice(0, 10)}</time>`;
const changeAnchor = ({ commit }: SiteChange): string => `change:${anchorOf(commit)}`;

function folded(text: string, isFirst: boolean, isLast: boolean): string {
  if (text.length < 3 * CONTEXT) return text;
  const head = isFirst ? "" : text.slice(0, CONTEXT).replace(/\S*$/, "");
  return `${head}[…]${isLast ? "" : text.slice(-CONTEXT).replace(/^\S*/, "")}`;
}

export function redline(fields: readonly FieldDiff[]): Html {
  return html`${fields.map(({ field, words }) => {
    if (field.endsWith("_markup"))
      return html`<p class="kind">${field.slice(0, -7).replaceAll("_", " ")}: formatting only</p>`;
    const marked = words.map(({ change, text }, i) => {
      if (change === "same") return folded(text, i === 0, i === words.length - 1);
      return change === "added" ? html`<ins>${text}</ins>` : html`<del>${text}</del>`;
    });
    return html`<p class="kind">${field.replaceAll("_", " ")}</p><p class="redline">${marked}</p>`;
  })}`;
}

export const optionalLink = (href: string | undefined, words: Html | string): Html =>
  href ? html`<a href="${href}">${words}</a>` : html`${words}`;

export function changesBody(changes: readonly SiteChange[], catalog: Catalog): Html {
  let redlines = 0;
  const section = (diff: SectionDiff, chapter: string | null): Html => {
    const href = diff.change === "removed" ? undefined : catalog.link(diff.id, chapter);
    return html`<li>${optionalLink(href, `${diff.id} ${diff.name ?? ""}`)} <span class="badge">${sectionVerdict(diff)}</span>
${(!href || redlines++ < MOST_REDLINES) && html`<details${redlines <= 20 && html` open`}><summary>Redline</summary>${redline(diff.fields)}</details>`}</li>`;
  };
  const chapter = (diff: ChapterDiff): Html =>
    html`<h3>${optionalLink(catalog.chapterLink(diff.number ?? ""), chapterTitle(diff))} <span class="badge">${chapterVerdict(diff)}</span></h3>
${diff.change === "changed" && html`<ul class="plain">${diff.sections.map((each) => section(each, diff.number))}</ul>${redline(diff.fields)}`}`;
  return html`<h1>Recent changes</h1>
<p class="quiet">A date is when the text was first seen here, not when it came into force. <a href="feed.xml">Follow the feed</a>.</p>
${changes.length === 0 && html`<p>No changes are recorded yet.</p>`}
${changes.slice(0, RECENT).map((change) => html`<section id="${changeAnchor(change)}"><h2 class="group">${dayOf(change)} <code class="quiet">${change.commit.slice(0, 7)}</code></h2>${change.chapters.map(chapter)}</section>`)}`;
}

export function feed(index: DatasetIndex, changes: readonly SiteChange[]): string {
  const urn = `urn:catchline:${encodeURIComponent(index.source)}`;
  const time = (date = ""): string => new Date(Date.parse(date) || 0).toISOString();
  const entry = (change: SiteChange): Html => {
    const [only, ...others] = change.chapters;
    const title =
      only && others.length === 0 ? chapterTitle(only) : `${change.chapters.length} chapters changed`;
    const lines = change.chapters
      .slice(0, RECENT)
      .map((each) => `${chapterTitle(each)}: ${chapterVerdict(each)}`);
    return html`<entry><id>${urn}:${encodeURIComponent(change.commit)}</id><title>${title}</title>
<updated>${time(change.date)}</updated><link href="changes.html#${changeAnchor(change)}"/><summary>${lines.join("\n")}</summary></entry>\n`;
  };
  const xml = html`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
<id>${urn}</id><title>Changes to ${siteName(index)} (unofficial)</title><updated>${time(changes[0]?.date)}</updated>
<author><name>catchline</name></author><link rel="self" href="feed.xml"/><link href="changes.html"/>
${changes.slice(0, RECENT).map(entry)}</feed>
`.source;
  // XML has no way to write these.
  return xml.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
