import type { Paragraph } from "../page/paragraph.js";
import type { Mark, NoteDraft, Reading, Role, WordingDraft } from "./reading.js";

export interface ParagraphRole {
  role: Role;
  rule: string;
  /** The label that it prints and no record repeats, such as "Sec. 3". */
  label?: string;
}

const LONGEST_LABEL = 40;

/** What each paragraph was taken for, by its index. The first word on a paragraph stands. */
export class Roles {
  readonly byIndex: (ParagraphRole | undefined)[];

  constructor(paragraphs: number) {
    this.byIndex = new Array(paragraphs).fill(undefined);
  }

  readonly mark: Mark = (paragraphs, role, rule) => {
    for (const { index } of "index" in paragraphs ? [paragraphs] : paragraphs) {
      this.byIndex[index] ??= { role, rule };
    }
  };

  /** Gives a role to every paragraph that the scraper put in a draft but did not mark. */
  fillFrom(reading: Reading): void {
    if (reading.kind === "annotations") {
      for (const { parts } of reading.entries) {
        for (const { body } of parts) this.mark(body, "annotation", "follows its leader");
      }
      return;
    }
    this.mark(reading.frontMatter ?? [], "front-matter", "before the first section");
    this.mark(reading.notices ?? [], "notice", "before the first section");
    this.mark(reading.backMatter ?? [], "back-matter", "after the last section");
    this.#fillNotes(reading.notes);
    for (const [index, words] of reading.excused ?? []) {
      const role = this.byIndex[index];
      if (role) role.label = words;
    }
    for (const section of reading.sections) {
      this.#fillWording(section, section.number, "section", "text");
      for (const version of section.versions ?? []) {
        this.#fillWording(version, section.number, "version", "version");
      }
      this.#fillNotes(section.notes);
    }
  }

  #fillNotes(notes: readonly NoteDraft[] = []): void {
    for (const note of notes) {
      this.mark(note.body, "note", "follows its leader");
      for (const law of note.uncodified ?? []) this.#fillWording(law, law.number, "uncodified", "uncodified");
    }
  }

  #fillWording(
    { leader, body }: WordingDraft,
    number: string | null,
    leaderRole: Role,
    bodyRole: Role,
  ): void {
    if (leader) {
      this.mark(leader, leaderRole, "leader");
      const role = this.byIndex[leader.index];
      if (role) role.label ??= labelOf(leader, number);
    }
    this.mark(body, bodyRole, "follows its leader");
  }
}

/** Through the number and any ordinal sign or letter that clings to it. */
function labelOf({ text }: Paragraph, number: string | null): string {
  if (!number) return "";
  if (text.startsWith(`${number} `)) return number;
  const start = text.slice(0, LONGEST_LABEL + number.length);
  let end = 0;
  // Part by part, since "2 bis" may be printed "2º bis". The I of "ARTICLE I" is the one that stands alone.
  for (const part of number.match(/\d+|\p{L}+/gu) ?? []) {
    let at = start.indexOf(part, end);
    while (at > end && /^\p{L}\p{L}/u.test(start.slice(at - 1, at + 1))) at = start.indexOf(part, at + 1);
    if (at < 0) return "";
    end = at + part.length;
  }
  return (
    start.slice(0, end) +
    (/^\.?(?:[º°ªo]|er|re|st|nd|rd|th)(?!\p{L})/u.exec(text.slice(end, end + 4))?.[0] ?? "")
  );
}
