import { JOINER, REMARK } from "./lists.js";

const AFTER = String.raw`^(?: ?\(\w{1,4}\)){0,6}${REMARK},? (?:et seq\.,? )?`;
const LATER_ITEMS = new RegExp(String.raw`^(?:${JOINER}\d[\w.:-]*){0,20}`);
const OTHER_LAW = new RegExp(
  String.raw`${AFTER}(?:thereof\b|thereto\b|of (?:that|such|said|the said) [Aa]ct\b|of (?:the )?((?:[A-Z(][^ ,;.]* (?:(?:and|of|for|on|the) ){0,2}){0,10}(?:Act|Constitution|Convention|Treaty))\b)`,
);
const OTHER_THING = new RegExp(
  String.raw`${AFTER}(?:of|in) (?!this\b|these\b|the (?:[A-Z]\w+ )?(?:Municipal|City|Town|County) Code)(?:the |that |such |said |[A-Z]|title|chapter \d)`,
);
const OTHER_CODE =
  /(?:U\.? ?S\.? ?C\.?(?:A\.)?|C\.? ?F\.? ?R\.?|Code|Act|Stat\.|Laws|Ord\.|No\. ?[\d-]+|\bc(?:h|hapter)?\.? ?\d+),? $/;
const REACH = 300;

/** Whether the words after a number give it to another law: "thereof", "of the Harbour Act". `title` is this law's. */
export function isOfOtherLaw(text: string, end: number, title = ""): boolean {
  const match = OTHER_LAW.exec(text.slice(end, end + REACH).replace(LATER_ITEMS, ""));
  return match !== null && !isTitle(match[1], title);
}

/** Whether anything around it suggests so, which is enough for a number that could be any law's. */
export function mayBeOfOtherLaw(text: string, start: number, end: number, title = ""): boolean {
  const after = text.slice(end, end + REACH);
  if (isTitle(OTHER_LAW.exec(after)?.[1], title)) return false;
  return OTHER_CODE.test(text.slice(Math.max(start - 24, 0), start)) || OTHER_THING.test(after);
}

const isTitle = (name: string | undefined, title: string): boolean =>
  name?.includes(" ") === true && title.toLowerCase().replace(/^the /, "") === name.toLowerCase();
