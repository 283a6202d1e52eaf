import type { Section } from "../../model/chapter.js";
import { PageError } from "../../model/errors.js";
import type { Extraction } from "../../read/extract/extract.js";
import { isNotice } from "../../read/guards/notices.js";
import { inForce, lettersOf, pageOf } from "../../read/guards/revisions.js";
import { isSameReader, readerOf } from "../../store/dataset/provenance.js";
import { acceptable } from "../../store/dataset/suspects.js";
import { describeGap, type Gap } from "../discover/account/tally.js";
import { pageKey } from "../discover/links/addresses.js";
import { sectionsInLaw } from "../discover/open-page.js";
import type { SiteReader } from "../discover/page/reader.js";
import type { Stored } from "../fetch/cache.js";
import type { CrawlRun } from "./run.js";
import { selects } from "./selection.js";

/** A list that is cut short or half rebuilt repeals nothing, so a section that left it is asked for at its own page. */
export async function refuseUnlisted(
  { writer, scraper, offline, accepted }: CrawlRun,
  reader: SiteReader,
  number: string,
  law: Extraction,
  seen: readonly Stored[],
): Promise<void> {
  if (offline || seen.length < 2 || selects(accepted, number)) return;
  const sections = sectionsInLaw(law);
  const numbers = new Set(sections.map((each) => each.number));
  const published = writer.sectionsOf(number);
  const oldNumbers = new Set(published.map((each) => each.number));
  const renumbered = new Set(sections.filter((each) => !oldNumbers.has(each.number)).map(({ text }) => text));
  const asked = new Set(seen.flatMap(({ url, moved_to = url }) => [pageKey(url), pageKey(moved_to)]));
  for (const section of published) {
    const url = pageOf(section);
    if (section.status !== "current" || numbers.has(section.number) || renumbered.has(section.text)) continue;
    if (!url || asked.has(pageKey(url))) continue;
    asked.add(pageKey(url));
    if (!reader.addresses.isOwn(url) || reader.addresses.isExcluded(url)) continue;
    const why = await whyItStands(reader, number, section, url);
    if (why) {
      const last = writer.ledger.lastReading("chapter", number);
      const hint = isSameReader(last, readerOf(scraper)) ? "" : " (the config or catchline has changed too)";
      const message = `section ${section.id} is no longer listed, but its page, ${url}, ${why}${hint}`;
      throw acceptable(new PageError("unlisted-section", message), number);
    }
  }
}

/** A section that is still listed is not repealed because its link is gone, or now leads to a PDF. */
export function refuseUnreadable({ writer, accepted }: CrawlRun, number: string, gaps: readonly Gap[]): void {
  const unread = gaps.filter((gap) => gap.number && gap.fate !== "left-out");
  if (unread.length === 0 || selects(accepted, number)) return;
  const current = writer.sectionsOf(number).filter(({ status }) => status === "current");
  // Where numbers restart, the published section may be another, and this one was lacking before.
  const isNew = (gap: Gap): boolean =>
    !writer.lacks.some(({ chapter, entry }) => chapter === number && entry === gap.entry);
  const lost = unread.find((gap) => isNew(gap) && current.some((section) => section.number === gap.number));
  if (lost)
    throw acceptable(new PageError("missing-page", `it would lose a section: ${describeGap(lost)}`), number);
}

async function whyItStands(
  reader: SiteReader,
  chapter: string,
  section: Section,
  url: string,
): Promise<string | undefined> {
  const { number, name } = section;
  try {
    const fetched = await reader.fetch(url, [], () => false, number ?? undefined);
    const law = fetched && reader.read(fetched, chapter, number ? [{ number, name: name ?? "" }] : []);
    const stands = (each: Section): boolean =>
      each.status === "current" &&
      each.number === number &&
      !isNotice(each) &&
      (each.name === name || lettersOf(inForce(each)) === lettersOf(inForce(section)));
    return sectionsInLaw(law).some(stands) ? "still holds it" : undefined;
  } catch (error) {
    if (!(error instanceof PageError)) throw error;
    const mayPass = error.code === "network" || /HTTP (?:5|408|429)/.test(error.message);
    return mayPass ? `could not be checked: ${error.message}` : undefined;
  }
}
