import type { Chapter, Note, Section } from "../../model/chapter.js";
import type { Reference } from "../../model/links.js";
import { compareDecimals, compareNumbers } from "../../model/numbers.js";
import type { Citation, Wording } from "../../model/wording.js";
import type { Page } from "../page/page.js";
import { unescapeHtml } from "../page/simple-html.js";
import type { ChapterReading } from "../scraper/reading.js";
import type { Scraper } from "../scraper/scraper.js";
import { finderFor } from "./citations.js";
import { definitionsIn } from "./definitions.js";
import { externalFinder } from "./external.js";
import { ownGrammar } from "./own-style.js";
import { type Passage, passagesOf } from "./passages.js";
import { type Found, relativeReferences } from "./relative.js";
import { Grants } from "./scopes.js";
import { sectionUrls } from "./section-urls.js";

type Finder = (text: string) => Citation[];

/** Beyond this, a reference may repeat a citation, so that the time stays linear. */
const MOST_COMPARED = 1000;

/** Gives all wording its citations, and each section its address, its references and its definitions. */
export function linkChapter(chapter: Chapter, reading: ChapterReading, page: Page, scraper: Scraper): void {
  const { sections, number } = chapter;
  const { inLaw, inNotes } = findersFor(chapter, reading, scraper);
  const urls = sectionUrls(chapter.url, reading, page);
  const code = scraper.citeAs ?? scraper.name.toUpperCase();
  const externalsIn = externalFinder(code, scraper.otherCodes);
  const grants = new Grants(scraper.decimalNumbers ? compareDecimals : compareNumbers);
  const cite = (wording: Wording, find: Finder, passages = passagesOf("", wording.provisions)): void => {
    // In a form or a compact, only a scraper's own rules can tell which "section 2" is meant.
    const texts = passages.flatMap(({ text, isForeign }) => (isForeign && !scraper.citations ? [] : text));
    wording.citations = texts.length > 0 ? find(texts.join(" ")) : [];
  };
  const citeNote = (note: Note): void => {
    for (const law of note.uncodified) cite(law, inNotes);
    const citations = inNotes(unescapeHtml(note.text.replaceAll("</p>", " ").replace(/<[^<>]*>/g, "")));
    if (citations.length > 0) note.citations = citations;
  };

  chapter.notes.forEach(citeNote);
  sections.forEach((section, i) => {
    const passages = passagesOf(section.id, section.provisions);
    const ids = new Set(passages.map(({ path }) => path.at(-1) as string));
    const context = { chapter: number, code, ids, citationsIn: inLaw };
    cite(section, inLaw, passages);
    for (const version of section.versions) cite(version, inLaw);
    section.notes.forEach(citeNote);
    const references: Reference[] = [];
    for (const passage of passages) {
      const found = relativeReferences(passage, context);
      for (const each of externalsIn(passage.text)) if (!isCited(each, section)) found.push(each);
      if (found.length > 1) found.sort((a, b) => a.at - b.at);
      for (const each of found) references.push(referenceIn(passage, each));
    }
    section.url = urls[i] ?? null;
    section.references = references;
    section.definitions =
      section.status === "current"
        ? grants.completed(
            section,
            definitionsIn(passages, context, grants.scopeOf(section, passages, context)),
          )
        : [];
  });
}

/** A note speaks of other laws too, so there a bare "section 2" is not taken for this code's. */
function findersFor(
  { sections, name }: Chapter,
  reading: ChapterReading,
  { citations, citeAs }: Scraper,
): { inLaw: Finder; inNotes: Finder } {
  if (citations && !citeAs) return { inLaw: citations, inNotes: citations };
  const grammar = ownGrammar({
    numbers: sections.flatMap((each) => each.number ?? []),
    label: /^(?:article|rule|regulation)\b/i.exec(reading.sections[0]?.leader?.text ?? "")?.[0].toLowerCase(),
    citeAs,
    title: name ?? undefined,
  });
  const byPrefix = finderFor({ ...grammar, words: undefined });
  if (!citations) return { inLaw: finderFor(grammar), inNotes: byPrefix };
  const both: Finder = (text) => {
    const found = citations(text);
    const targets = new Set(found.map(({ target }) => target));
    return found.concat(byPrefix(text).filter(({ target }) => !targets.has(target)));
  };
  return { inLaw: both, inNotes: both };
}

const isCited = ({ raw }: Found, { citations }: Section): boolean =>
  citations.length < MOST_COMPARED &&
  citations.some((each) => each.raw.includes(raw) || raw.includes(each.raw));

function referenceIn({ path }: Passage, { raw, kind, target, through }: Found): Reference {
  const provision = path[path.length - 1] as string;
  return through === undefined ? { provision, raw, kind, target } : { provision, raw, kind, target, through };
}
