import type { ChapterDiff, FieldDiff, SectionDiff } from "../../store/diff/chapters.js";
import { redlineHtml } from "../changes/redline-html.js";
import { chapterTitle, chapterVerdict, sectionVerdict } from "../changes/text.js";
import type { CommitChanges } from "../history/changes.js";
import { type Html, html } from "../html.js";
import { anchorOf, type Catalog } from "./catalog.js";

export const RECENT = 50;
/** A new edition changes thousands of sections. Past this many, a redline is only on its section's page. */
const MOST_REDLINES = 200;

export const dayOf = ({ date }: CommitChanges): Html =>
  html`<time datetime="${date}">${date.slice(0, 10)}</time>`;
export const changeAnchor = ({ commit }: CommitChanges): string => `change:${anchorOf(commit)}`;

export const redline = (fields: readonly FieldDiff[]): Html => redlineHtml(fields, "counted");

export const optionalLink = (href: string | undefined, words: Html | string): Html =>
  href ? html`<a href="${href}">${words}</a>` : html`${words}`;

/** A move that leaves a stub has the stub's words, and the stub's page. */
const movedTo = ({ fields, renumbered_to }: SectionDiff): string | undefined =>
  fields.length === 0 ? renumbered_to[0] : undefined;

export function changesBody(changes: readonly CommitChanges[], catalog: Catalog): Html {
  let redlines = 0;
  const section = (diff: SectionDiff, chapter: string | null): Html => {
    const href = diff.change === "removed" ? undefined : catalog.link(movedTo(diff) ?? diff.id, chapter);
    return html`<li>${optionalLink(href, `${diff.id} ${diff.name ?? ""}`)} <span class="badge">${sectionVerdict(diff)}</span>
${(!href || redlines++ < MOST_REDLINES) && html`<details${redlines <= 20 && html` open`}><summary>Redline</summary>${redline(diff.fields)}</details>`}</li>`;
  };
  const chapter = (diff: ChapterDiff): Html =>
    html`<h3>${optionalLink(catalog.chapterLink(diff.number ?? ""), chapterTitle(diff))} <span class="badge">${chapterVerdict(diff)}</span></h3>
${(diff.change === "changed" || diff.change === "corrected") && html`<ul class="plain">${diff.sections.map((each) => section(each, diff.number))}</ul>${redline(diff.fields)}`}`;
  return html`<h1>Recent changes</h1>
<p class="quiet">A date is when the text was first seen here, not when it came into force. <a href="feed.xml">Follow the feed</a>.</p>
${changes.length === 0 && html`<p>No changes are recorded yet.</p>`}
${changes.slice(0, RECENT).map((change) => html`<section id="${changeAnchor(change)}"><h2 class="group">${dayOf(change)} <code class="quiet">${change.commit.slice(0, 7)}</code></h2>${change.chapters.map(chapter)}</section>`)}`;
}
