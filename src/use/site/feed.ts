import { createHash } from "node:crypto";
import type { DatasetIndex } from "../../model/dataset-index.js";
import { plural } from "../../model/log.js";
import type { ChapterDiff, SectionDiff } from "../../store/diff/chapters.js";
import { pinpointsOf } from "../changes/redline.js";
import { redlineHtml } from "../changes/redline-html.js";
import { chapterTitle, chapterVerdict, sectionVerdict } from "../changes/text.js";
import type { CommitChanges } from "../history/changes.js";
import { type Html, html } from "../html.js";
import { changeAnchor, RECENT } from "./changes.js";
import { siteName } from "./layout.js";

const MOST_IN_TITLE = 3;
const MOST_LINES = 100;
const MOST_REDLINES = 10;
/** RFC 4122's namespace for names that are addresses. */
const URL_NAMESPACE = Buffer.from("6ba7b8119dad11d180b400c04fd430c8", "hex");

/** `url` is where the site is published. Without it, links are relative to the feed. */
export function feed(index: DatasetIndex, changes: readonly CommitChanges[], url?: string): string {
  const time = (date = ""): string => new Date(Date.parse(date) || 0).toISOString();
  const link = (rel: string, type: string, path: string): Html =>
    html`<link rel="${rel}" type="${type}" href="${url ? url.replace(/\/*$/, "/") : ""}${path}"/>`;
  // A commit's hash is unique already, and an entry that took another id would be shown as new.
  const entry = (change: CommitChanges): Html =>
    html`<entry><id>urn:catchline:${encodeURIComponent(index.source)}:${encodeURIComponent(change.commit)}</id>
<title>${titleOf(change.chapters)}</title><updated>${time(change.date)}</updated>
${link("alternate", "text/html", `changes.html#${changeAnchor(change)}`)}
<summary>${summaryOf(change.chapters).join("\n")}</summary>
<content type="html">${contentOf(change.chapters).source}</content></entry>\n`;
  const xml = html`<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
<id>${feedId(index)}</id><title>Changes to ${siteName(index)} (unofficial)</title><updated>${time(changes[0]?.date)}</updated>
<author><name>catchline</name></author>
${link("self", "application/atom+xml", "feed.xml")}${link("alternate", "text/html", "changes.html")}
${changes.slice(0, RECENT).map(entry)}</feed>
`.source;
  // XML has no way to write these.
  return xml.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** A name-based UUID. Folders with digits are left out of the name, since editions and titles change them. */
function feedId({ source, publisher, chapters }: DatasetIndex): string {
  const address = URL.parse(chapters.find(({ url }) => url)?.url ?? "");
  const folders = address?.pathname.split("/").slice(0, -1) ?? [];
  const home = address
    ? [address.hostname, ...folders.filter((folder) => !/\d/.test(folder))]
    : [publisher, chapters[0]?.name];
  const hash = createHash("sha1")
    .update(URL_NAMESPACE)
    .update(`${home.join("/")}#${source}`)
    .digest();
  hash.writeUInt8((hash.readUInt8(6) & 0x0f) | 0x50, 6);
  hash.writeUInt8((hash.readUInt8(8) & 0x3f) | 0x80, 8);
  return `urn:uuid:${hash.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")}`;
}

const sectionTitle = ({ id, name }: SectionDiff): string => [id, name].filter(Boolean).join(" ");

function titleOf(chapters: readonly ChapterDiff[]): string {
  const isCorrection = chapters.every(({ change }) => change === "corrected");
  const [only, ...others] = chapters;
  const where =
    only && others.length === 0
      ? chapterTitle(only)
      : `${chapters.length} chapters${isCorrection ? "" : " changed"}`;
  const sections = chapters.flatMap((chapter) => chapter.sections);
  const named = sections
    .slice(0, MOST_IN_TITLE)
    .map((each) => `${sections.length === 1 ? sectionTitle(each) : each.id} ${sectionVerdict(each)}`);
  const more = sections.length - named.length;
  const what = named.join(", ") + (more > 0 ? ` and ${plural(more, "more section")}` : "");
  return (isCorrection ? "Correction: " : "") + (what ? `${what} (${where})` : where);
}

function summaryOf(chapters: readonly ChapterDiff[]): string[] {
  const lines = chapters.flatMap((chapter) => [
    () => `${chapterTitle(chapter)}: ${chapterVerdict(chapter)}`,
    ...chapter.sections.map((section) => () => {
      const pinpoints = section.change === "amended" ? pinpointsOf(section.fields).join(", ") : "";
      return `${sectionTitle(section)}: ${sectionVerdict(section)}${pinpoints && ` in ${pinpoints}`}`;
    }),
  ]);
  const shown = lines.slice(0, MOST_LINES).map((line) => line());
  return lines.length > MOST_LINES ? [...shown, `And ${lines.length - MOST_LINES} more.`] : shown;
}

/** Readers show this in place of the summary, so it starts with that. */
function contentOf(chapters: readonly ChapterDiff[]): Html {
  const amended = chapters.flatMap(({ sections }) => sections.filter(({ change }) => change === "amended"));
  return html`<ul>${summaryOf(chapters).map((line) => html`<li>${line}</li>`)}</ul>${amended
    .slice(0, MOST_REDLINES)
    .map((section) => html`<h3>${sectionTitle(section)}</h3>${redlineHtml(section.fields, "counted")}`)}`;
}
