import type { Page } from "../page/page.js";
import { safeLink } from "../page/simple-html.js";
import { baseOf } from "../page/tree/tree.js";
import type { ChapterReading } from "../scraper/reading.js";

/** Word and Google Docs make these anew each time that a file is saved. */
const PASSING = /^(?:_(?:Toc|Hlk|Ref|GoBack|ftn|edn)|OLE_LINK|h\.|j_idt?\d|ctl\d|ui-id)/;

const digitsOf = (text: string): string => (text.match(/\d+/g) ?? []).map(Number).join();

/** For each section its anchor, or the page that its heading links to, or else the chapter's address. */
export function sectionUrls(url: string | null, { sections }: ChapterReading, page: Page): (string | null)[] {
  const anchors = new Map<number, string[]>();
  const isOwnPage = page.listed?.length === 1;
  for (const [id, { at, box }] of url && !isOwnPage ? page.anchors : [])
    if (!PASSING.test(id) && box.last - box.first < page.paragraphs.length - 1)
      anchors.get(at)?.push(id) ?? anchors.set(at, [id]);
  return sections.map(({ leader, number }, i) => {
    if (!leader) return url;
    const names = (text: string): boolean => {
      const digits = digitsOf(number ?? "");
      return digits !== "" && `,${digitsOf(text)}`.endsWith(`,${digits}`);
    };
    const next = sections[i + 1]?.leader?.index ?? Number.POSITIVE_INFINITY;
    // An element around several sections is not this one's.
    const own = (anchors.get(leader.index) ?? []).filter((id) => {
      const { box } = page.anchors.get(id) ?? {};
      return (
        names(id) || (sections.length > 1 && (!box?.block || box.first !== leader.index || box.last < next))
      );
    });
    const anchor = own.find(names) ?? anchors.get(leader.index - 1)?.find(names) ?? own.at(-1);
    if (url && anchor) return `${url.split("#")[0]}#${encodeURI(anchor).replaceAll("#", "%23")}`;
    const href = leader.runs
      .slice(0, 2)
      .find(({ text, style }) => style.href && number && text.includes(number))?.style.href;
    const linked = href && !href.startsWith("#") ? safeLink(href, baseOf(page.selection.tree, url)) : null;
    return linked && /^https?:/.test(linked) ? linked : url;
  });
}
