import type { Annotations } from "../../model/annotations.js";
import type { Chapter, Note, Section } from "../../model/chapter.js";
import { escapeText } from "../../read/page/simple-html.js";

/** The parts of a record that a reader compares, each as simplified HTML. */
export type Fields = Record<string, string>;

const line = (...parts: (string | null | false)[]): string => {
  const text = parts.filter(Boolean).join(" ");
  return text && `<p>${escapeText(text)}</p>`;
};

function dates({
  operative_from: from,
  operative_until: until,
}: Section | Section["versions"][number]): string {
  return line(from && `Operative from ${from}`, until && `${from ? "" : "Operative "}until ${until}`);
}

function noteHtml({ text, uncodified }: Note): string {
  return text + uncodified.map((law) => line(`Sec. ${law.number}.`, law.name) + law.text).join("");
}

export function sectionFields(section: Section): Fields {
  return {
    name: line(section.name),
    text: section.text,
    versions: section.versions.map((version) => dates(version) + line(version.name) + version.text).join(""),
    status: line(section.status, section.renumbered_to.join(", ")),
    dates: dates(section),
    headings: line(section.headings.join(" / ")),
    notes: section.notes.map(noteHtml).join(""),
  };
}

export function chapterFields(chapter: Chapter): Fields {
  return {
    name: line(chapter.name),
    front_matter: chapter.front_matter ?? "",
    notices: chapter.notices.map(({ text }) => text).join(""),
    notes: chapter.notes.map((note) => line(note.headings.join(" / ")) + noteHtml(note)).join(""),
    back_matter: chapter.back_matter ?? "",
  };
}

export function annotationFields({ entries }: Annotations): Fields {
  const parts = entries.flatMap(({ number, through, parts }) => [
    line(number, through && `to ${through}`),
    ...parts.map(({ heading, subheadings, text }) => line(heading, ...subheadings) + text),
  ]);
  return { annotations: parts.join("") };
}
