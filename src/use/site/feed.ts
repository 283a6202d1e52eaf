import type { DatasetIndex } from "../../model/dataset-index.js";
import { chapterTitle, chapterVerdict } from "../changes/text.js";
import type { CommitChanges } from "../history/changes.js";
import { type Html, html } from "../html.js";
import { changeAnchor, RECENT } from "./changes.js";
import { siteName } from "./layout.js";

export function feed(index: DatasetIndex, changes: readonly CommitChanges[]): string {
  const urn = `urn:catchline:${encodeURIComponent(index.source)}`;
  const time = (date = ""): string => new Date(Date.parse(date) || 0).toISOString();
  const entry = (change: CommitChanges): Html => {
    const [only, ...others] = change.chapters;
    const isCorrection = change.chapters.every((each) => each.change === "corrected");
    const several = `${change.chapters.length} chapters${isCorrection ? "" : " changed"}`;
    const title =
      (isCorrection ? "Correction: " : "") + (only && others.length === 0 ? chapterTitle(only) : several);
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
