import { isContentsTitle, noticeIn } from "../../../src/read/language/words/sites.js";
import type { Line } from "../../../src/read/lines/lines.js";
import { count } from "../../../src/read/lines/tally.js";
import { excerpt, type Page, Refusal } from "../../../src/toolkit.js";
import { type Choice, explain } from "../choice/choose.js";

/** A notice is short. On a longer page such words are part of the site's frame, or of the law. */
const LONGEST_NOTICE = 2500;

export interface Notice {
  what: string;
  text: string;
}

/** What the page's title or its first lines say that it is, if not law. */
export function noticeOf(title: string, lines: readonly Line[]): Notice | undefined {
  const isShortPage = lines.reduce((sum, { prose }) => sum + prose, 0) < LONGEST_NOTICE;
  const opening = lines.filter(({ link, label }) => !link && !label).slice(0, 6);
  const heads = opening.filter((line, i) => line.displayed || !line.prose || i < 2);
  for (const text of [title, ...heads.map((line) => line.text)]) {
    if (!isShortPage && text.length >= 100) continue;
    const what = noticeIn(text);
    if (what && (isShortPage || what.includes("search"))) return { what, text };
  }
  return undefined;
}

/** Says what a page with no sections seems to be. */
export function refusal(
  page: Page,
  lines: readonly Line[],
  choice: Choice,
  notice: Notice | undefined,
): Refusal {
  return new Refusal(reason(page, lines, choice, notice), explain(choice));
}

function reason(page: Page, lines: readonly Line[], { ranked }: Choice, notice: Notice | undefined): string {
  if (notice) return `this reads as ${notice.what}, ${excerpt(notice.text)}`;
  const prose = count(lines, (line) => line.prose > 100);
  const entries = ranked.filter(
    ({ reading, evidence }) =>
      reading.label && reading.leaders.length > 1 && (evidence.noWording ?? 0) + (evidence.links ?? 0) > 0.6,
  );
  if (entries.some(({ evidence }) => (evidence.links ?? 0) > 0.5))
    return "this seems to be a contents page: a list of links to other pages";
  if (prose < 5 && /<i?frame[\s>]/i.test(page.html))
    return "this seems to be a frame around another page; save the page inside the frame";
  if (page.paragraphs.length < 10 && prose === 0 && /<script[\s>]/i.test(page.html)) {
    return "this seems to be a page that needs JavaScript: it has scripts and next to no wording";
  }
  if (entries.length > 0 || lines.some(({ text }) => isContentsTitle(text)))
    return "this seems to be a contents page or a table: its numbers have no wording under them";
  if (count(lines, ({ link }) => link) * 2 > lines.length)
    return "this seems to be a contents page or a menu: a list of links to other pages";
  if (ranked.some(({ evidence }) => evidence.chatty)) return "this reads as a notice to the site's visitors";
  return "no label, numbering or bold heading repeats";
}
