import type { Chapter, Section } from "../../model/chapter.js";
import type { Reference, Scope } from "../../model/links.js";
import { compareDecimals, compareNumbers } from "../../model/numbers.js";
import type { Citation } from "../../model/wording.js";
import type { Page } from "../page/page.js";
import type { ChapterReading } from "../scraper/reading.js";
import type { Scraper } from "../scraper/scraper.js";
import { definitionsIn, scopesIn } from "./definitions.js";
import { externalReferences } from "./external.js";
import { ownCitationFinder } from "./own-citations.js";
import { type Passage, passagesOf } from "./passages.js";
import { type Found, relativeReferences } from "./relative.js";
import { sectionUrls } from "./section-urls.js";

/** Beyond this, a reference may repeat a citation, so that the time stays linear. */
const MOST_COMPARED = 1000;
/** No chapter has more than a few; the cap keeps a page of nothing else linear. */
const MOST_GRANTS = 20;
const DEFINED_ELSEWHERE = /\b(?:words and terms|terms|words) defined in (.{5,200}?) have the meanings/;

/** Gives each section its address, its references and its definitions. */
export function linkChapter(chapter: Chapter, reading: ChapterReading, page: Page, scraper: Scraper): void {
  const { sections, number } = chapter;
  const citationsIn =
    scraper.citations ??
    ownCitationFinder(
      sections.flatMap((each) => each.number ?? []),
      labelsOf(reading),
    );
  const urls = sectionUrls(chapter.url, reading, page);
  const ownCode = scraper.citeAs ?? scraper.name.toUpperCase();
  const granted: { sections: Citation[]; scope: Scope[] }[] = [];
  const compare = scraper.decimalNumbers ? compareDecimals : compareNumbers;
  const covers = (citation: Citation, { number: own }: Section): boolean =>
    own !== null &&
    (citation.kind === "range"
      ? compare(citation.target, own) <= 0 && compare(own, citation.through) <= 0
      : citation.target === own);

  sections.forEach((section, i) => {
    const passages = passagesOf(section.id, section.provisions);
    const context = {
      chapter: number,
      ids: new Set(passages.map(({ path }) => path.at(-1) as string)),
      citationsIn,
    };
    if (!scraper.citations)
      section.citations = citationsIn(
        passages.flatMap(({ text, isForeign }) => (isForeign ? [] : text)).join(" "),
      );
    const isCited = ({ raw }: { raw: string }): boolean =>
      section.citations.length < MOST_COMPARED &&
      section.citations.some((each) => each.raw.includes(raw) || raw.includes(each.raw));
    const references: Reference[] = [];
    for (const passage of passages) {
      const found = relativeReferences(passage, context);
      for (const each of externalReferences(passage.text, ownCode)) if (!isCited(each)) found.push(each);
      if (found.length > 1) found.sort((a, b) => a.at - b.at);
      for (const each of found) references.push(referenceIn(passage, each));
    }
    // Some codes give each term a section, after one that says where those terms apply.
    const [first] = passages;
    const defining = first && DEFINED_ELSEWHERE.exec(first.text)?.[1];
    if (first && defining)
      granted.push({ sections: citationsIn(defining), scope: scopesIn(first, context)[0]?.scope ?? [] });
    if (granted.length > MOST_GRANTS) granted.shift();
    const inherited =
      granted.findLast((each) => each.sections.some((citation) => covers(citation, section)))?.scope ?? [];
    const definitions = section.status === "current" ? definitionsIn(passages, context, inherited) : [];
    section.url = urls[i] ?? null;
    section.references = references;
    section.definitions = definitions;
  });
}

function referenceIn({ path }: Passage, { raw, kind, target, through }: Found): Reference {
  const provision = path[path.length - 1] as string;
  return through === undefined ? { provision, raw, kind, target } : { provision, raw, kind, target, through };
}

/** What the page calls its sections, if not that. */
function labelsOf({ sections }: ChapterReading): string[] {
  const word = /^(?:article|rule|regulation)\b/i.exec(sections[0]?.leader?.text ?? "")?.[0];
  return word ? [word.toLowerCase()] : [];
}
