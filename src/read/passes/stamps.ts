/** Lines that change with each fetch: the time of printing and visitor counters. */

import type { Paragraph } from "../page/paragraph.js";
import { enclosingTable } from "../page/simple-html.js";

const MONTH = String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`;
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th)?`;
const DATE = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?:\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|${MONTH} ${DAY},? \d{4}|${DAY}[ -]${MONTH},?[ -]\d{4})`;
const TIME = String.raw`\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]\.?m\.?)?(?: ?(?:z|utc|gmt|[a-z]{1,2}[sd]?t))?(?: ?[+-]\d\d:?\d\d)?`;
const MOMENT = `(?:${DATE}(?:,? (?:at |- )?|t)${TIME}|${TIME},? (?:on )?${DATE})`;
const VERBS = "generated|printed|retrieved|accessed|rendered|downloaded|served";
const PRINTED = `(?:(?:this )?(?:page|document|report|copy|date) (?:was )?)?(?:${VERBS})`;
const STAMP = new RegExp(
  `^[[(]?(?:${[
    String.raw`(?:${PRINTED}(?: (?:from|by) [^:]{1,60}?)?|print date|today is|today's date|(?:current|server) (?:date|time))(?: on| at)?:? (?:${MOMENT}|${DATE}|${TIME})(?: in [\d.]+ ?(?:ms|s|seconds))?`,
    String.raw`${PRINTED} in [\d.]+ ?(?:ms|s|secs?|seconds)`,
    String.raw`(?:you are )?visitor (?:number|no\.?|#|count):? ?[\d,]+`,
    String.raw`(?:visitors|hits|page views): ?[\d,]+`,
    String.raw`this page has been (?:viewed|visited|accessed) [\d,]+ times`,
  ].join("|")})[.!]?[)\\]]?$`,
  "i",
);
/** Every stamp has one of these. Few pages do, and the others are spared compiling the long pattern. */
const STAMP_WORD = new RegExp(
  `${VERBS}|print date|today|(?:current|server) (?:date|time)|visitor|hits:|page views|this page has`,
  "i",
);
const BARE_MOMENT = new RegExp(`^${MOMENT}$`, "i");
const SEPARATOR = / [|•·–—-] |(?<=\w{4}\.) (?=\p{Lu})/u;
/** How many lines of a banner or footer may stand between a stamp and the page's edge. */
const REACH = 6;

export function isSiteLink({ navigation, runs }: Paragraph): boolean {
  return navigation || runs.every(({ text, style }) => style.href || !/[\p{L}\p{N}]/u.test(text));
}

export function stampsIn(paragraphs: readonly Paragraph[]): Set<Paragraph> {
  const stamps = new Set<Paragraph>();
  for (const step of [1, -1]) {
    let passed = 0;
    for (let i = step > 0 ? 0 : paragraphs.length - 1; passed <= REACH; i += step) {
      const paragraph = paragraphs[i];
      if (!paragraph) break;
      if (isStamp(paragraph, paragraphs[i - 1], passed === 0)) stamps.add(paragraph);
      else if (!isSiteLink(paragraph) && !isCopyright(paragraph.text)) passed++;
    }
  }
  return stamps;
}

const isCopyright = (text: string): boolean => /^(?:©|copyright (?:©|\(c\)|\d{4}))/i.test(text);

function isStamp(paragraph: Paragraph, above: Paragraph | undefined, isOutermost: boolean): boolean {
  const { text } = paragraph;
  // What a colon introduces is wording, such as the text of a notice.
  if (text.length > 200 || !/\d/.test(text) || above?.text.endsWith(":")) return false;
  if (/\d:\d\d/.test(text) && BARE_MOMENT.test(text)) return isOutermost && !enclosingTable(paragraph);
  if (!STAMP_WORD.test(text)) return false;
  if (STAMP.test(text)) return true;
  const isFooter = isCopyright(text) || / [|•·] /.test(text);
  return isFooter && text.split(SEPARATOR).some((part) => STAMP.test(part));
}
