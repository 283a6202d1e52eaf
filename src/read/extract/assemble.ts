import type { Annotations } from "../../model/annotations.js";
import type { Chapter, Note, Section } from "../../model/chapter.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import { chunkBy } from "../../sequence/index.js";
import type { Paragraph } from "../page/paragraph.js";
import { safeLink, simpleHtml } from "../page/simple-html.js";
import type { AnnotationsReading, ChapterReading, NoteDraft, SectionDraft } from "../scraper/reading.js";
import { buildWording, plainName, type WordingContext } from "./wording.js";

export interface AssemblyContext extends WordingContext {
  number: string | null;
  url: string | null;
}

/** Turns a scraper's drafts into records. The order of keys here is the order in the files. */
export function assembleChapter(reading: ChapterReading, context: AssemblyContext): Chapter {
  const { url, base } = context;
  const edition = reading.edition ?? null;
  const uniqueId = idMaker();
  return {
    format_version: FORMAT_VERSION,
    kind: "chapter",
    source: context.scraper.name,
    number: context.number,
    name: reading.name || null,
    edition,
    url,
    front_matter: simpleHtml(reading.frontMatter ?? [], base) || null,
    notices: (reading.notices ?? []).map((notice) => ({
      text: simpleHtml([notice], base),
      links: linksIn(notice, base),
    })),
    notes: (reading.notes ?? []).map((note) => ({
      headings: [...(note.headings ?? [])],
      ...assembleNote(note, "page", context),
    })),
    sections: reading.sections.map((draft) => assembleSection(draft, uniqueId(draft), edition, context)),
    back_matter: simpleHtml(reading.backMatter ?? [], base) || null,
    warnings: context.warnings,
  };
}

export function assembleAnnotations(reading: AnnotationsReading, context: AssemblyContext): Annotations {
  return {
    format_version: FORMAT_VERSION,
    kind: "annotations",
    source: context.scraper.name,
    number: context.number,
    url: context.url,
    entries: reading.entries.map(({ scope, number, through, parts }) => ({
      scope,
      number,
      through,
      parts: parts.map(({ kind, heading, subheadings, body }) => {
        return { kind, heading, subheadings, text: simpleHtml(body, context.base) };
      }),
    })),
    warnings: context.warnings,
  };
}

function assembleSection(
  draft: SectionDraft,
  id: string,
  edition: number | null,
  context: AssemblyContext,
): Section {
  const where = { id, place: id };
  const { text, provisions, history, citations } = buildWording(draft, where, context);
  return {
    kind: "section",
    id,
    number: draft.number,
    name: plainName(draft),
    chapter_number: context.number,
    edition,
    status: statusOf(draft),
    renumbered_to: draft.renumberedTo ?? [],
    former_numbers: history.filter(({ action }) => action === "formerly").flatMap(({ numbers }) => numbers),
    operative_from: draft.operativeFrom ?? null,
    operative_until: draft.operativeUntil ?? null,
    headings: [...(draft.headings ?? [])],
    text,
    provisions,
    history,
    citations,
    notes: (draft.notes ?? []).map((note) => assembleNote(note, id, context)),
    versions: (draft.versions ?? []).map((version) => ({
      name: plainName(version),
      ...buildWording(version, where, context),
      operative_from: version.operativeFrom ?? null,
      operative_until: version.operativeUntil ?? null,
      note: version.note ?? null,
    })),
  };
}

/** Whatever its scraper took it for, a section with all of its wording struck out is not in force. */
function statusOf({ status = "current", body, law, credit }: SectionDraft): Section["status"] {
  if (status !== "current" || !body[0]?.runs.some(({ style }) => style.struck)) return status;
  const unstruck = (law ?? body).flatMap(({ runs }) =>
    runs.flatMap(({ text, style }) => (style.struck ? [] : text)),
  );
  return /[\p{L}\p{N}]/u.test(unstruck.join("").replace(credit?.text ?? "", "")) ? status : "repealed";
}

function assembleNote(draft: NoteDraft, place: string, context: AssemblyContext): Note {
  return {
    label: draft.label ?? null,
    text: simpleHtml(draft.body, context.base),
    uncodified: (draft.uncodified ?? []).map((law) => ({
      number: law.number,
      name: plainName(law),
      ...buildWording(law, { id: law.number, place, isExcerpt: true }, context),
    })),
  };
}

function linksIn({ runs }: Paragraph, base: string | null): { text: string; url: string }[] {
  return [...chunkBy(runs, (run) => run.style.href)].flatMap((link) => {
    const url = link[0].style.href && safeLink(link[0].style.href, base);
    return url
      ? [
          {
            text: link
              .map((run) => run.text)
              .join("")
              .trim(),
            url,
          },
        ]
      : [];
  });
}

function idMaker(): (draft: SectionDraft) => string {
  const uses = new Map<string, number>();
  return ({ id, number, name }) => {
    const wanted = id || number || slug(name ?? "") || "section";
    let unique = wanted;
    while (uses.has(unique)) {
      const use = (uses.get(wanted) ?? 1) + 1;
      uses.set(wanted, use);
      unique = `${wanted}_${use}`;
    }
    uses.set(unique, 1);
    return unique;
  };
}

function slug(name: string): string {
  const words = name
    .slice(0, 80)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join("-") ?? "";
}
