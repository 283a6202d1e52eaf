import type { Section } from "../../model/chapter.js";
import type { ChapterEntry } from "../../model/dataset-index.js";
import type { Dataset } from "../../store/dataset/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { type CodeName, citationOf } from "../lookup/codes.js";
import { linesWithRows } from "../tables/rows.js";

/** A row group is held in memory, so it is closed by the size of its text. */
const GROUP_CHARACTERS = 4_000_000;
const STRINGS = `citation section number name status title_number chapter_number chapter_name
  operative_from operative_until url text`.split(/\s+/);
const LISTS = ["headings", "renumbered_to", "former_numbers"];
const STRING = { type: "BYTE_ARRAY", converted_type: "UTF8" } as const;
const SCHEMA = [
  { name: "root", num_children: 1 + STRINGS.length + LISTS.length },
  ...STRINGS.map((name) => ({ name, ...STRING, repetition_type: "OPTIONAL" as const })),
  { name: "edition", type: "INT32" as const, repetition_type: "OPTIONAL" as const },
  ...LISTS.flatMap((name) => [
    { name, converted_type: "LIST" as const, repetition_type: "OPTIONAL" as const, num_children: 1 },
    { name: "list", repetition_type: "REPEATED" as const, num_children: 1 },
    { name: "element", ...STRING, repetition_type: "OPTIONAL" as const },
  ]),
];

type Row = Record<string, unknown> & { text: string };

/** Writes a Parquet file with one row a section: the current ones, or `all`. */
export async function exportParquet(
  dataset: Dataset,
  file: string,
  options: { all?: boolean } = {},
): Promise<void> {
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  function* pieces(): Generator<Uint8Array> {
    const writer = new ByteWriter();
    const parquet = new ParquetWriter({ writer, schema: SCHEMA });
    for (const rows of rowGroups(dataset, options.all ?? false)) {
      const columnData = [...STRINGS, "edition", ...LISTS].map((name) => ({
        name,
        data: rows.map((row) => row[name]),
      }));
      parquet.write({ columnData, rowGroupSize: rows.length });
      yield writer.getBytes();
      // The writer counts the file's offset apart from this, so its buffer can be used again.
      writer.index = 0;
    }
    parquet.finish();
    yield writer.getBytes();
  }
  writeAtomically(file, pieces());
}

function* rowGroups(dataset: Dataset, all: boolean): Generator<Row[]> {
  let rows: Row[] = [];
  let characters = 0;
  for (const entry of dataset.index.chapters) {
    for (const section of dataset.chapter(entry.number)?.sections ?? []) {
      if (!all && section.status !== "current") continue;
      const row = rowOf(section, entry, dataset.index);
      rows.push(row);
      characters += row.text.length;
      if (characters < GROUP_CHARACTERS) continue;
      yield rows;
      rows = [];
      characters = 0;
    }
  }
  if (rows.length > 0) yield rows;
}

function rowOf(section: Section, chapter: ChapterEntry, code: CodeName): Row {
  const { provisions, history, citations, notes, versions, references, definitions, ...fields } = section;
  return {
    ...fields,
    citation: citationOf(code, section.id),
    section: section.id,
    title_number: chapter.title_number,
    chapter_number: chapter.number,
    chapter_name: chapter.name,
    url: section.url ?? chapter.url,
    text: linesWithRows(section.text).join("\n"),
  };
}
