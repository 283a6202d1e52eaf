import { plainLines } from "../../src/read/page/simple-html.js";

/** Parsed chapters as a dataset, without the disk. */
export function inMemory(chapters) {
  const entries = chapters.map(({ number, name, edition, url }) => ({
    number: number ?? "1",
    name,
    edition,
    url,
    title_number: null,
  }));
  return {
    index: { source: chapters[0].source, publisher: null, titles: [], chapters: entries },
    chapter: (number) => chapters[entries.findIndex((entry) => entry.number === number)],
  };
}

export const provisionLines = (provisions) =>
  provisions.flatMap(({ label, text, provisions: inner }) => [label ?? "", text, ...provisionLines(inner)]);

const letters = (text) => text.normalize("NFKD").replace(/[^\p{L}\p{N}]/gu, "");

/** A chapter's printed lines that its XML does not hold. */
export function lostFrom(xml, chapter) {
  const held = letters(plainLines(xml).join(""));
  const ofNote = (note) => [note.label, ...plainLines(note.text), ...note.uncodified.flatMap(ofWording)];
  const ofWording = ({ number, name, text }) => [number, name, ...plainLines(text)];
  return [
    chapter.name,
    ...[chapter.front_matter, chapter.back_matter, ...chapter.notices.map(({ text }) => text)].flatMap(
      (html) => plainLines(html ?? ""),
    ),
    ...chapter.notes.flatMap((note) => [...note.headings, ...ofNote(note)]),
    ...chapter.sections.flatMap((section) => [
      ...section.headings,
      ...ofWording(section),
      ...section.notes.flatMap(ofNote),
      ...section.versions.flatMap((version) => [version.note, ...ofWording(version)]),
    ]),
  ].filter((line) => line && !held.includes(letters(line)));
}

/** The ids of the current sections whose words are not all in their chunks, in order. */
export function cutShort(chunks, { sections }) {
  const words = (lines) => lines.join(" ").match(/\S+/g) ?? [];
  return sections
    .filter(({ id, status, provisions }) => {
      const wanted = words(provisionLines(provisions));
      let found = 0;
      for (const word of words(chunks.filter(({ section }) => section === id).map(({ text }) => text))) {
        if (word === wanted[found]) found++;
      }
      return status === "current" && found < wanted.length;
    })
    .map(({ id }) => id);
}
