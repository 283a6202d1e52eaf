import type { DocumentKind } from "../../model/document.js";
import { CatchlineError } from "../../model/errors.js";
import type { ChapterLink } from "../../read/scraper/scraper.js";
import { KINDS } from "../../store/dataset/layout.js";
import { fileChangeOf } from "../../store/diff/file-change.js";
import { type CrawlRun, hold, warn } from "./run.js";
import { selects } from "./selection.js";

export function holdNotFound(run: CrawlRun, number: string, url: string | null): void {
  const reason = `the ${run.offline ? "cache" : "site"} has no such chapter${url ? " (HTTP 404)" : ""}`;
  hold(run, { kind: "chapter", number, url, code: "not-found", reason, saved: null });
}

/** To ask for chapters and get none must not pass for success. `met` is all that exist or once did. */
export function reportUnmet(run: CrawlRun, met: readonly string[]): void {
  const { selection, summary, offline, cache } = run;
  for (const range of selection ?? []) {
    const number = [...new Set(range)].join("-");
    const isReported = summary.held.some((held) => held.number === number);
    if (!isReported && !met.some((each) => selects([range], each))) holdNotFound(run, number, null);
  }
  if (met.length === 0 && summary.held.length === 0) {
    throw new CatchlineError("nothing-found", `no chapter was found${offline ? ` in ${cache.folder}` : ""}`);
  }
}

/** A page that was there and no longer is stays published until a person accepts its removal. */
export function handleVanished(
  run: CrawlRun,
  kind: DocumentKind,
  number: string,
  link: ChapterLink | undefined,
): void {
  const url = (kind === "chapter" ? link?.url : link?.annotationsUrl) ?? null;
  if (run.offline) {
    const reason = "it is published, but the cache has no copy of it";
    hold(run, { kind, number, url, code: "not-cached", reason, saved: null });
  } else if (selects(run.accepted, number)) {
    for (const each of kind === "chapter" ? KINDS : [kind]) remove(run, each, number, link);
  } else {
    const reason = `it has vanished from the site; if that is right, use --accept ${number}`;
    if (kind === "chapter") hold(run, { kind, number, url, code: "vanished", reason, saved: null });
    else warn(run, `the annotations of chapter ${number} are kept as they were: ${reason}`);
  }
}

function remove(
  { writer, cache, summary }: CrawlRun,
  kind: DocumentKind,
  number: string,
  link?: ChapterLink,
): void {
  const url = kind === "chapter" ? link?.url : link?.annotationsUrl;
  const cached = url ? cache.get(url) : undefined;
  if (cached) cache.put({ ...cached, body: null });
  if (!writer.has(kind, number)) return;
  writer.remove(kind, number);
  summary.changes.push(fileChangeOf({ kind, number }, undefined, undefined));
  if (kind === "chapter") summary.chapters.removed++;
}
