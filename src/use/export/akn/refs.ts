import type { Reference } from "../../../model/links.js";
import type { Citation } from "../../../model/wording.js";
import { escapeText } from "../../../read/page/simple-html.js";
import { element } from "./xml.js";

export type HrefOf = (link: Citation | Reference) => string | undefined;
/** Plain text to XML. `place` is the pinpoint that the text stands in. */
type RefLinker = (text: string, place?: string) => string;

/** Texts must be given in order: the same words can have another target each time, so each reference is used once. */
export function refLinker(
  citations: readonly Citation[],
  references: readonly Reference[],
  hrefOf: HrefOf,
): RefLinker {
  // A list's later items that are bare labels or numbers could be anything.
  const cited = citations
    .filter(({ raw }) => /\p{L}{2}.*\d|§|\d[A-Z]?[.:-]\d/u.test(raw.replace(/\(\w+\)| to /g, "")))
    .sort((a, b) => b.raw.length - a.raw.length);
  const pending = new Set(references);
  return (text, place) => {
    const spans: { start: number; end: number; href: string | undefined }[] = [];
    const take = (link: Citation | Reference, from: number): number => {
      const { raw } = link;
      for (let start = raw ? text.indexOf(raw, from) : -1; start >= 0; start = text.indexOf(raw, start + 1)) {
        const end = start + raw.length;
        if (/^\w/.test(raw) && /[\w.$]/.test(text[start - 1] ?? "")) continue;
        if (/\w$/.test(raw) && /^(?:\w|\.\d)/.test(text.slice(end, end + 2))) continue;
        if (spans.some((span) => span.start < end && start < span.end)) continue;
        spans.push({ start, end, href: hrefOf(link) });
        return end;
      }
      return 0;
    };
    for (const citation of cited) for (let at = take(citation, 0); at > 0; ) at = take(citation, at);
    let cursor = 0;
    for (const reference of pending) {
      const end = reference.provision === place ? take(reference, cursor) : 0;
      if (end > 0) pending.delete(reference);
      cursor = end || cursor;
    }
    let xml = "";
    let done = 0;
    for (const { start, end, href } of spans.sort((a, b) => a.start - b.start)) {
      if (!href) continue;
      xml +=
        escapeText(text.slice(done, start)) + element("ref", { href }, escapeText(text.slice(start, end)));
      done = end;
    }
    return xml + escapeText(text.slice(done));
  };
}
