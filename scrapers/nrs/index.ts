import { citationFinder, defineScraper, type Scraper } from "../../src/toolkit.js";
import { readChapter } from "./chapter.js";
import { discover, locate, ORIGIN } from "./discover.js";
import { isBoldLeader, isPlainLeader } from "./leaders.js";
import { CHAPTER, SECTION } from "./numbers.js";

export const nrs: Scraper = defineScraper({
  name: "nrs",
  publisher: "Nevada Legislature",
  origins: [ORIGIN, "https://leg.state.nv.us"],
  recognise({ title, paragraphs }) {
    if (paragraphs.some(isBoldLeader)) return 'bold leaders that start with "NRS"';
    if (paragraphs.some(isPlainLeader)) return 'indented leaders that start with "NRS"';
    return /^NRS: (?:PRELIMINARY )?CHAPTER\b/.test(title) ? "the title of a Nevada chapter" : undefined;
  },
  read: ({ paragraphs }, mark) => readChapter(paragraphs, mark),
  discover,
  locate,
  labels: ["1.", "(a)", "(1)", "(I)"],
  citations: citationFinder({ prefix: "NRS", section: SECTION, chapter: CHAPTER }),
  decimalNumbers: true,
});
