import type { Chapter } from "../../../model/chapter.js";
import type { Dataset } from "../../../store/dataset/read.js";
import { newHeadings } from "../../lookup/headings.js";
import { blocksOf } from "./blocks.js";
import { eIdPart, Ids } from "./ids.js";
import { Iris } from "./iris.js";
import { metaXml } from "./meta.js";
import { type ChapterContext, noteXml, sectionXml } from "./section.js";
import { block, line, xmlSafe } from "./xml.js";

const NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0";

/** Akoma Ntoso 3.0, a file a chapter, whole. */
export function* aknFiles(dataset: Dataset): Generator<{ name: string; content: string }> {
  const { chapters, publisher, source } = dataset.index;
  const addresses = new Iris(dataset);
  for (const entry of chapters) {
    const chapter = dataset.chapter(entry.number);
    if (!chapter) continue;
    const ids = new Ids(chapter);
    const context: ChapterContext = { ids, hrefOf: (link) => addresses.href(link, ids) };
    const notices = chapter.notices.map(
      ({ text }) => text && block("blockContainer", { class: "notice" }, blocksOf(text)),
    );
    const front = blocksOf(chapter.front_matter) + notices.join("");
    const back = blocksOf(chapter.back_matter);
    const act = block(
      "act",
      { name: "chapter" },
      metaXml(entry, publisher ?? source, addresses),
      front && block("preface", {}, front),
      block("body", {}, chapterXml(chapter, entry.number, context)),
      back && block("conclusions", {}, back),
    );
    const content = `<?xml version="1.0" encoding="UTF-8"?>\n${block("akomaNtoso", { xmlns: NAMESPACE }, act)}`;
    yield { name: `${entry.number}.xml`, content: xmlSafe(content) };
  }
}

function chapterXml({ name, sections, notes }: Chapter, number: string, context: ChapterContext): string {
  const eId = `chp_${eIdPart(number)}`;
  let before: readonly string[] = [];
  const crossHeadings = (headings: readonly string[]): string => {
    const fresh = newHeadings(headings, before);
    before = headings;
    return fresh.map((heading) => line("crossHeading", heading)).join("");
  };
  return block(
    "chapter",
    { eId },
    line("num", number),
    line("heading", name),
    sections.map((section) => crossHeadings(section.headings) + sectionXml(section, context)).join(""),
    notes
      .map((note, i) => crossHeadings(note.headings) + noteXml(note, `${eId}__note_${i + 1}`, context))
      .join(""),
  );
}
