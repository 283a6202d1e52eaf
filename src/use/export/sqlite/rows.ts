import type { Section } from "../../../model/chapter.js";
import type { Provision } from "../../../model/wording.js";
import { type CodeName, citationOf } from "../../lookup/codes.js";
import { sectionText } from "../../search/section-text.js";

/** Adds a row to a table, and returns its key. */
export type Insert = (table: string, row: Record<string, string | number | null>) => number;

const json = JSON.stringify;

export function insertSection(insert: Insert, record: Section, chapter: string, code: CodeName): void {
  const { id, number, name, status, operative_from, operative_until } = record;
  const section = insert("sections", {
    id,
    chapter,
    citation: citationOf(code, id),
    number,
    name,
    status,
    headings: json(record.headings),
    renumbered_to: json(record.renumbered_to),
    operative_from,
    operative_until,
    url: record.url ?? null,
    text: sectionText(record),
    html: record.text,
  });
  const insertProvisions = (all: readonly Provision[], parent: number | null): void => {
    for (const { id, label, text, provisions } of all) {
      insertProvisions(provisions, insert("provisions", { section, parent, id, label, text }));
    }
  };
  insertProvisions(record.provisions, null);
  for (const { action, year, special_session, raw, ...law } of record.history) {
    insert("history", {
      section,
      action,
      year,
      special_session,
      law_chapter: law.chapter,
      law_sections: json(law.sections),
      other_laws: json(law.other_laws),
      numbers: json(law.numbers),
      raw,
    });
  }
  for (const each of [...record.citations, ...(record.references ?? [])]) {
    insert("citations", {
      section,
      provision: "provision" in each ? each.provision : null,
      origin: "provision" in each ? "reference" : "citation",
      kind: each.kind,
      target: each.target,
      through: "through" in each ? (each.through ?? null) : null,
      law_sections: "sections" in each ? json(each.sections) : null,
      raw: each.raw,
    });
  }
  for (const { term, provision, scope } of record.definitions ?? []) {
    insert("definitions", { section, term, provision, scope: json(scope) });
  }
}
