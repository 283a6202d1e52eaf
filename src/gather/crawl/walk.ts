import { CatchlineError, codeOf, PageError } from "../../model/errors.js";
import { plural } from "../../model/log.js";
import type { ChapterLink, Site, Visit } from "../../read/scraper/scraper.js";
import type { WalkPlan } from "../../read/scraper/walk-plan.js";
import { gapOf } from "../discover/account/tally.js";
import { ChapterGatherer } from "../discover/chapter/gatherer.js";
import { NoLaw } from "../discover/no-law.js";
import { type NumberedChapter, numberChapters, titlesOf } from "../discover/numbering.js";
import { sectionsInLaw } from "../discover/open-page.js";
import { SiteReader } from "../discover/page/reader.js";
import { ContentsSurvey } from "../discover/survey.js";
import type { Stored } from "../fetch/cache.js";
import type { CrawlAccount } from "./account.js";
import { CheckLog } from "./check-log.js";
import type { CrawlRun } from "./run.js";
import { selects } from "./selection.js";
import type { PageGetter } from "./take-page.js";
import { refuseUnlisted, refuseUnreadable } from "./unlisted.js";

export interface WalkedSite extends Site {
  readonly account: CrawlAccount;
  take(link: ChapterLink, gather: PageGetter): Promise<Visit>;
  /** Counts a chapter as there, without looking at it again. */
  pass(number: string): void;
}

/** Lists a code's chapters from its contents pages, and takes first those that have waited longest. */
export async function walkSite(run: CrawlRun, site: WalkedSite, given: WalkPlan): Promise<void> {
  const { scraper, pages, writer, selection, offline } = run;
  const plan = { ...given, levels: given.levels?.map((level) => ({ ...level })) };
  pages.sessionParameters = plan.ignoreParameters ?? [];
  const reader = new SiteReader(scraper, plan, pages);
  const survey = new ContentsSurvey(reader);
  await survey.run().catch((cause: unknown) => {
    throw offline && codeOf(cause) === "absent"
      ? new PageError("not-cached", (cause as Error).message)
      : cause;
  });
  const { account } = site;
  account.addSurvey(survey);

  const isByPattern = plan.chapterLinks !== undefined;
  const chapters = isByPattern
    ? survey.chapters.map((each) => ({ ...each, number: each.entry.number }))
    : numberChapters(survey.chapters, plan.numbersRestart, writer.numbersByUrl());
  if (!isByPattern && (survey.faults.length === 0 || writer.outline.titles.length === 0))
    site.outline({ volumes: [], titles: titlesOf(chapters) });
  for (const { number, entry } of chapters)
    account.note(number, { url: entry.url, ...(entry.text && { text: entry.text }) });

  const log = new CheckLog(run.cache);
  const isDone = ({ number }: NumberedChapter): boolean =>
    writer.has("chapter", number) && log.wasGoodSince(number, pages.resumesFrom, writer.hashOf(number));
  const waited = ({ number }: NumberedChapter): number =>
    log.checkedAt(number) || Number(writer.has("chapter", number));
  const wanted = chapters.filter(({ number }) => !selection || selects(selection, number));
  const done = new Set(run.accepted.length > 0 ? [] : wanted.filter(isDone));
  const due = wanted
    .filter((each) => !done.has(each))
    .sort((a, b) => (isByPattern && !pages.resumesFrom ? 0 : waited(a) - waited(b)));
  for (const { number } of done) site.pass(number);
  site.expect(due.length);
  try {
    for (const [at, chapter] of due.entries()) {
      const { number, entry } = chapter;
      run.summary.remaining = due.length - at;
      const held = run.summary.held.length;
      const url = entry.url ?? [plan.startUrl].flat()[0] ?? "";
      await site.take(
        { number, url },
        { isLinked: isByPattern, read: (seen) => gatherChapter(run, reader, chapter, seen, site) },
      );
      if (!offline) log.record(number, (run.summary.held.length === held && writer.hashOf(number)) || null);
    }
    run.summary.remaining = 0;
    for (const { number } of done) account.repeats.add(number, writer.sectionsOf(number));
  } finally {
    log.save();
  }
  const [fault] = survey.faults;
  if (fault) {
    const more = survey.faults.length > 1 ? ` (and ${plural(survey.faults.length - 1, "more page")})` : "";
    throw new CatchlineError("incomplete", `the list of chapters is not whole: ${fault}${more}`);
  }
}

async function gatherChapter(
  run: CrawlRun,
  reader: SiteReader,
  chapter: NumberedChapter,
  seen: Stored[],
  site: WalkedSite,
): ReturnType<PageGetter["read"]> {
  const { number, entry } = chapter;
  const { account } = site;
  try {
    const gatherer = new ChapterGatherer(reader, chapter, seen);
    const law = await gatherer.gather();
    if (!law) return "absent";
    refuseUnreadable(run, number, gatherer.account.unread());
    await refuseUnlisted(run, reader, number, law, seen);
    account.note(number, { end: "read", inside: gatherer.account.tally });
    account.repeats.add(number, sectionsInLaw(law));
    return law;
  } catch (error) {
    if (!(error instanceof NoLaw)) throw error;
    const isRepealed = error.code !== "not-law";
    if (!isRepealed) site.warn(`${entry.url} is passed over: ${error.message}`);
    account.note(number, { end: isRepealed ? "repealed" : gapOf(entry, "unreadable", error.message) });
    return "empty";
  }
}
