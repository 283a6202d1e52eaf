import { rewriteLinks, webAddress } from "./addresses.js";

/** What the Wayback Machine, OpenWayback and pywb leave in a page that they replay. */
const TRACE =
  /<!-- ?(?:BEGIN WAYBACK TOOLBAR|End Wayback Rewrite|WB Insert|\s+FILE ARCHIVED ON)|<div id=["']?wm-ipp|__wm\.wombat\(/;
const INSERTS: [opening: RegExp, closing: RegExp][] = [
  [/<!-- ?BEGIN WAYBACK TOOLBAR INSERT ?-->/g, /<!-- ?END WAYBACK TOOLBAR INSERT ?-->/g],
  [/<!-- WB Insert -->/g, /<!-- End WB Insert -->/g],
];
/** Scripts draw some banners, and MHTML keeps no comments, so these stand outside the marks. */
const BANNER =
  /<(div|header)\s(?:[^<>]*?\s)?id=["']?(?:wm-ipp(?:-base|-print)?|wm-disclaim|_wb_(?:plain|frame_top)_banner)["'\s>]/gi;
/** An archive's address, a collection, the time of capture and a mode, before the original address. */
const REPLAY_PREFIX =
  /^(?:(?:https?:)?\/\/[^/]+)?(?:\/[\w.-]+){0,4}?\/\d{14}(?:[a-z]{2}_)?\/(?=https?:\/|mailto:|\/\/)/;
const STATED_ADDRESS =
  /(?:__wm\.wombat\(|wbinfo\.url = |wbCurrentUrl = )["']([^"'\s]+)|>The Wayback Machine - ([^<\s]+)/;

export function isArchived(markup: string, address: string | undefined): boolean {
  return REPLAY_PREFIX.test(address ?? "") || TRACE.test(markup);
}

/** The address of the page that was captured. */
export function capturedAddress(markup: string, address: string | undefined): string | undefined {
  const [, inScript, inBanner] = STATED_ADDRESS.exec(markup) ?? [];
  const stated = inScript ?? inBanner?.replaceAll("&amp;", "&");
  return webAddress(originalOf((address && REPLAY_PREFIX.test(address) ? address : stated) ?? address ?? ""));
}

/** The page without the archive's banner, and with its links leading where they did. */
export function withoutArchive(markup: string): string {
  let page = markup;
  for (const [opening, closing] of INSERTS) {
    page = cutOut(page, opening, (text, from) => endOfNext(closing, text, from));
  }
  return rewriteLinks(cutOut(page, BANNER, endOfElement), originalOf);
}

function originalOf(href: string): string {
  return href.replace(REPLAY_PREFIX, "");
}

type FindEnd = (text: string, from: number, opening: RegExpExecArray) => number | undefined;

/** A stretch that never ends is left in, since the law may be inside it. */
function cutOut(text: string, opening: RegExp, findEnd: FindEnd): string {
  let kept = "";
  let from = 0;
  for (const match of text.matchAll(opening)) {
    if (match.index < from) continue;
    const end = findEnd(text, match.index + match[0].length, match);
    if (end === undefined) break;
    kept += text.slice(from, match.index);
    from = end;
  }
  return kept + text.slice(from);
}

function endOfNext(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfElement(text: string, from: number, [, tag]: RegExpExecArray): number | undefined {
  const tags = new RegExp(`<(/?)${tag}\\b[^<>]*>`, "gi");
  tags.lastIndex = from;
  let depth = 1;
  for (let match = tags.exec(text); match; match = tags.exec(text)) {
    depth += match[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return undefined;
}
