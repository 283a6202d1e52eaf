import type { Annotations } from "../../model/annotations.js";
import { escapeText } from "../../read/page/simple-html.js";
import type { Dataset } from "../../store/dataset/read.js";
import { escapeControls } from "../controls.js";

/** One record a line, with the fields that consumers of the public.law datasets read, and then ours. */
export function* jsonLines(dataset: Dataset, all: boolean): Generator<string> {
  for (const record of records(dataset, all)) yield `${escapeControls(JSON.stringify(record))}\n`;
}

function* records(dataset: Dataset, all: boolean): Generator<object> {
  const { volumes, titles, chapters, annotations } = dataset.index;
  for (const { name, number, chapter_range } of volumes) {
    yield { kind: "volume", name, number, chapter_range };
  }
  for (const { name, number, chapter_range, volume_number } of titles) {
    yield { kind: "title", name, number, chapter_range, volume_number };
  }
  for (const { name, number, title_number, url } of chapters) {
    const anno_url = annotations.find((entry) => entry.number === number)?.url ?? null;
    yield { kind: "chapter", name, number, title_number, url, anno_url };
    for (const section of dataset.chapter(number)?.sections ?? []) {
      if (!all && section.status !== "current") continue;
      const { kind, name, number, text, chapter_number, edition } = section;
      const { id, status, renumbered_to, operative_from, operative_until } = section;
      yield {
        kind,
        name,
        number,
        text,
        chapter_number,
        edition,
        id,
        status,
        renumbered_to,
        operative_from,
        operative_until,
      };
    }
  }
  for (const { number } of annotations) yield* annotationRecords(dataset.annotations(number), all);
}

function annotationRecords(annotations: Annotations | undefined, all: boolean): object[] {
  return (annotations?.entries ?? [])
    .filter(({ scope }) => all || scope !== "chapter")
    .map(({ number, through, parts }) => ({
      kind: "section annotation",
      section_number: number,
      text_blocks: parts.flatMap(({ heading, subheadings, text }, i) => [
        ...(heading && heading !== parts[i - 1]?.heading ? [`<h2>${escapeText(heading)}</h2>`] : []),
        ...subheadings.map((subheading) => `<h3>${escapeText(subheading)}</h3>`),
        ...(text ? [text] : []),
      ]),
      through,
      chapter_number: annotations?.number,
    }));
}
