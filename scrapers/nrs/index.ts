import { citationFinder, defineScraper, type Paragraph, type Scraper } from "../../src/toolkit.js";
import { readChapter, STAMP } from "./chapter.js";
import { discover, locate, ORIGIN } from "./discover.js";
import { isBoldLeader, isPlainLeader } from "./leaders.js";
import { CHAPTER, SECTION } from "./numbers.js";
import { classOf } from "./styles.js";

const isNevadas = (paragraph: Paragraph): boolean =>
  classOf(paragraph) === "sectbody" || STAMP.test(paragraph.text);

export const nrs: Scraper = defineScraper({
  name: "nrs",
  publisher: "Nevada Legislature",
  origins: [ORIGIN, "https://leg.state.nv.us"],
  recognise({ title, paragraphs }) {
    if (paragraphs.some(isBoldLeader)) return 'bold leaders that start with "NRS"';
    // A town's code may quote a section, so without the bold it takes more than one sign.
    if (paragraphs.some(isPlainLeader) && paragraphs.some(isNevadas))
      return 'leaders that start with "NRS", in Nevada\'s layout';
    return /^NRS: (?:PRELIMINARY )?CHAPTER\b/.test(title) ? "the title of a Nevada chapter" : undefined;
  },
  read: ({ paragraphs }, mark) => readChapter(paragraphs, mark),
  discover,
  locate,
  labels: ["1.", "(a)", "(1)", "(I)"],
  citations: citationFinder({ prefix: "NRS", section: SECTION, chapter: CHAPTER }),
  otherCodes: [{ prefix: String.raw`N\.?R\.?[CA]\.?P` }],
  decimalNumbers: true,
});
