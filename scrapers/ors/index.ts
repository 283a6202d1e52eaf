import { boldLead, defineScraper, type Paragraph, type Scraper } from "../../src/toolkit.js";
import { isAnnotations, readAnnotations } from "./annotations.js";
import { readChapter } from "./chapter.js";
import { findCitations } from "./citations.js";
import { creditEnding } from "./credit.js";
import { discover, locate, ORIGIN } from "./discover.js";
import { CHAPTER_HEADING, EDITION } from "./front.js";
import { SECTION } from "./numbers.js";

const LEADER = new RegExp(`^${SECTION}\\b`);
/** A title's first chapter lists the title's chapters before its own heading. */
const HEADING_WITHIN = 150;

/** Other states number some sections as Oregon does, and Oregon's towns number all of theirs so and cite ORS. */
function isOtherCode(paragraphs: readonly Paragraph[], leaders: number): boolean {
  const hasOtherNumber = (paragraph: Paragraph): boolean => /^\d+[A-Z]?\.\d\d?\b/.test(boldLead(paragraph));
  const citesOrdinance = ({ text }: Paragraph): boolean =>
    /[([][^()[\]]*\bOrd(?:inance|\.)? (?:No\. ?|#)?\d[^()[\]]*[)\]]\.?$/i.test(text.slice(-300));
  return paragraphs.filter(hasOtherNumber).length >= leaders || paragraphs.some(citesOrdinance);
}

function recognise(paragraphs: readonly Paragraph[]): string | undefined {
  const opening = paragraphs.slice(0, HEADING_WITHIN);
  const heading = opening.find(({ text }) => CHAPTER_HEADING.test(text))?.text;
  if (
    heading &&
    (heading.includes("(Former Provisions)") ||
      opening.some(({ text }) => EDITION.test(text) && text.endsWith("N")))
  ) {
    return "an Oregon chapter heading, with an edition or as former provisions";
  }
  if (isAnnotations(paragraphs)) return "the headings of an Oregon annotation page";
  const isLeader = (paragraph: Paragraph): boolean =>
    LEADER.test(paragraph.text) && paragraph.runs.some((run) => run.style.bold);
  const leaders = paragraphs.filter(isLeader);
  if (leaders.length === 0 || isOtherCode(paragraphs, leaders.length)) return undefined;
  const isOregon = ({ text }: Paragraph): boolean =>
    /\bORS \d/.test(text) || /\d c\. ?\d|ormerly \d|enumbered \d/.test(creditEnding(text) ?? "");
  if (paragraphs.some(isOregon)) return "Oregon section numbers, with its credits or citations";
  // Old sections have no credit; a few pasted ones are known by Word's indent of no-break spaces.
  const isIndented = (paragraph: Paragraph): boolean =>
    paragraph.indent === 5 && /^\S+ .*\.$/.test(boldLead(paragraph));
  return leaders.every(isIndented) ? "Oregon section numbers, printed as Oregon prints them" : undefined;
}

export const ors: Scraper = defineScraper({
  name: "ors",
  publisher: "Oregon Legislative Assembly",
  origins: [ORIGIN, "https://oregonlegislature.gov"],
  recognise: (page) => recognise(page.paragraphs),
  read(page, mark) {
    mark(
      page.paragraphs.filter(({ navigation }) => navigation),
      "navigation",
      "inside the site's navigation",
    );
    const paragraphs = page.paragraphs.filter(({ navigation }) => !navigation);
    return isAnnotations(paragraphs) ? readAnnotations(paragraphs, mark) : readChapter(paragraphs, mark);
  },
  discover,
  locate,
  labels: ["(1)", "(a)", "(A)", "(i)", "(I)"],
  citations: findCitations,
  otherCodes: [{ prefix: "ORCP", section: String.raw`\d{1,2}(?: [A-Z](?![\w.]\w|\w))?` }, { prefix: "UTCR" }],
  decimalNumbers: true,
});
