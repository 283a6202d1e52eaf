import type { Annotations } from "../../model/annotations.js";
import type { Chapter, Note, Section } from "../../model/chapter.js";
import { escapeText } from "../../read/page/simple-html.js";

/** The parts of a record that a reader compares, each as simplified HTML. */
export type Fields = Record<string, string>;

const paragraph = (...parts: (string | null | false)[]): string => {
  const text = parts.filter(Boolean).join(" ");
  return text && `<p>${escapeText(text)}</p>`;
};

function datesLine({
  operative_from: from,
  operative_until: until,
}: Section | Section["versions"][number]): string {
  return paragraph(from && `Operative from ${from}`, until && `${from ? "" : "Operative "}until ${until}`);
}

function noteHtml({ text, uncodified }: Note): string {
  return text + uncodified.map((law) => paragraph(`Sec. ${law.number}.`, law.name) + law.text).join("");
}

/** Those of a section's fields whose change is an amendment. */
export const WORDING_FIELDS = ["name", "text", "figures", "versions"];

export function sectionFields(section: Section): Fields {
  return {
    name: paragraph(section.name),
    text: section.text,
    figures: (section.figures ?? []).map((figure) => paragraph(figure)).join(""),
    versions: section.versions
      .map((version) => datesLine(version) + paragraph(version.name) + version.text)
      .join(""),
    status: paragraph(section.status, section.renumbered_to.join(", ")),
    dates: datesLine(section),
    headings: paragraph(section.headings.join(" / ")),
    notes: section.notes.map(noteHtml).join(""),
  };
}

export function chapterFields(chapter: Chapter): Fields {
  return {
    name: paragraph(chapter.name),
    front_matter: chapter.front_matter ?? "",
    notices: chapter.notices.map(({ text }) => text).join(""),
    notes: chapter.notes.map((note) => paragraph(note.headings.join(" / ")) + noteHtml(note)).join(""),
    back_matter: chapter.back_matter ?? "",
  };
}

export function annotationFields({ entries }: Annotations): Fields {
  const parts = entries.flatMap(({ number, through, parts }) => [
    paragraph(number, through && `to ${through}`),
    ...parts.map(({ heading, subheadings, text }) => paragraph(heading, ...subheadings) + text),
  ]);
  return { annotations: parts.join("") };
}
