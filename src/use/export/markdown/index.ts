import type { Chapter, Note, Section } from "../../../model/chapter.js";
import type { Citation } from "../../../model/wording.js";
import { escapeAttribute } from "../../../read/page/simple-html.js";
import type { Dataset } from "../../../store/dataset/read.js";
import { withoutControls } from "../../controls.js";
import { describeDates } from "../../lookup/in-force.js";
import { isChapter, linkPlacer, type PlacedLink, withSpans } from "../../lookup/placed-links.js";
import { withoutPinpoint } from "../../lookup/reach.js";
import { autolink, type CitationLinks, escapeMarkdown, markdownBlocks } from "./text.js";

type LinksOf = (citations: readonly Citation[]) => CitationLinks;

/** A file a chapter, whole: each section under an anchor that is its id, and citations as links. */
export function* markdownFiles(dataset: Dataset): Generator<{ name: string; content: string }> {
  // A number does not always say which chapter holds it. `null` is for one that several have.
  const homes = new Map<string, string | null>();
  for (const { number, sections } of dataset.chapters())
    for (const { id } of sections) homes.set(structuredClone(id), homes.has(id) ? null : number);
  const chapters = new Set(dataset.index.chapters.map(({ number }) => number));
  for (const chapter of dataset.chapters()) {
    const own = new Set(chapter.sections.map(({ id }) => id));
    const hrefOf = (link: PlacedLink): string | undefined => {
      if (isChapter(link)) return chapters.has(link.target) ? `${link.target}.md` : undefined;
      const id = withoutPinpoint(link.target);
      const home = own.has(id) ? chapter.number : homes.get(id);
      return home ? `${home}.md#${encodeURIComponent(id)}` : undefined;
    };
    const linksOf: LinksOf = (citations) => {
      const linksIn = linkPlacer({ citations });
      return (text) =>
        withSpans(
          text,
          linksIn(text).filter(hrefOf),
          escapeMarkdown,
          (words, link) => `[${words}](${hrefOf(link)})`,
        );
    };
    yield {
      name: `${chapter.number}.md`,
      content: `${withoutControls(chapterBlocks(chapter, linksOf).join("\n\n"))}\n`,
    };
  }
}

function chapterBlocks(chapter: Chapter, linksOf: LinksOf): string[] {
  const { number, name, edition, url, sections, notices, notes } = chapter;
  const origin = [edition && `${edition} edition.`, url && `From ${autolink(url)}.`, "Not an official text."];
  return [
    `# ${escapeMarkdown([`Chapter ${number}`, name].filter(Boolean).join(" — "))}`,
    origin.filter(Boolean).join(" "),
    ...markdownBlocks(chapter.front_matter ?? ""),
    ...notices.map(({ text }) => quoted(markdownBlocks(text))),
    ...sections.flatMap((section, i) => [
      ...headingBlocks(section.headings, sections[i - 1]?.headings),
      ...sectionBlocks(section, linksOf),
    ]),
    ...notes.flatMap((note) => [
      `## ${escapeMarkdown(note.headings.join(" / ") || "Note")}`,
      quoted(noteBlocks(note, linksOf)),
    ]),
    ...markdownBlocks(chapter.back_matter ?? ""),
  ].filter(Boolean);
}

function headingBlocks(headings: readonly string[], before: readonly string[] = []): string[] {
  const isNew = headings.length > 0 && headings.join("\n") !== before.join("\n");
  return isNew ? [`## ${escapeMarkdown(headings.join(" / "))}`] : [];
}

function sectionBlocks(section: Section, linksOf: LinksOf): string[] {
  const { id, number, name, status, text, citations } = section;
  const title = [number, name, status !== "current" && `(${status})`].filter(Boolean).join(" ");
  return [
    `<a id="${escapeAttribute(id)}"></a>`,
    `### ${escapeMarkdown(title)}`,
    ...markdownBlocks(text, linksOf(citations)),
    ...section.notes.map((note) => quoted(noteBlocks(note, linksOf))),
    ...section.versions.map((version) =>
      quoted([
        `**Another text, operative ${describeDates(version)}**`,
        ...markdownBlocks(version.text, linksOf(version.citations)),
      ]),
    ),
  ];
}

function noteBlocks({ label, text, uncodified, citations = [] }: Note, linksOf: LinksOf): string[] {
  return [
    ...(label ? [`**${escapeMarkdown(label)}**`] : []),
    ...markdownBlocks(text, linksOf(citations)),
    ...uncodified.flatMap((law) => [
      `**${escapeMarkdown([`Sec. ${law.number}.`, law.name].filter(Boolean).join(" "))}**`,
      ...markdownBlocks(law.text, linksOf(law.citations)),
    ]),
  ];
}

function quoted(blocks: readonly string[]): string {
  return blocks.map((block) => `> ${block}`).join("\n>\n");
}
