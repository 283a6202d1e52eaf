import type { Note, Section } from "../../../model/chapter.js";
import type { Reference } from "../../../model/links.js";
import type { Provision, Wording } from "../../../model/wording.js";
import { describeDates } from "../../lookup/in-force.js";
import { blocksOf } from "./blocks.js";
import { eIdPart, type Ids, levelAt } from "./ids.js";
import { afterProvisions, tableFinder } from "./printed.js";
import { type HrefOf, refLinker } from "./refs.js";
import { block, line } from "./xml.js";

export interface ChapterContext {
  ids: Ids;
  hrefOf: HrefOf;
}

/** Blocks of text, and elements of the hierarchy. */
type Part = { text: string } | { child: string };

export function sectionXml(section: Section, context: ChapterContext): string {
  const { id, number, name, status, notes, versions } = section;
  const eId = context.ids.of(section) ?? "";
  const others = versions.map((version, i) => {
    const own = context.ids.claim(`${eId}__version_${i + 1}`);
    context.ids.name(version.provisions, own, new Map());
    const dates =
      version.operative_from || version.operative_until ? `Operative ${describeDates(version)}` : undefined;
    const head = line("heading", version.name) + line("subheading", version.note);
    return block(
      "hcontainer",
      { eId: own, name: "version", title: dates },
      head,
      arranged(wordingParts(version, context)),
    );
  });
  const apart = [...notes.map((note, i) => noteXml(note, `${eId}__note_${i + 1}`, context)), ...others];
  return block(
    "section",
    { eId, class: status, status: status === "current" ? undefined : "removed" },
    line("num", number),
    line("heading", name),
    arranged([
      ...wordingParts(section, context, section.references, id),
      ...apart.map((child) => ({ child })),
    ]),
  );
}

export function noteXml({ label, text, uncodified }: Note, wanted: string, context: ChapterContext): string {
  const eId = context.ids.claim(wanted);
  const laws = uncodified.map((law) => {
    const own = context.ids.claim(`${eId}__uncodified_${eIdPart(law.number)}`);
    context.ids.name(law.provisions, own, new Map());
    const head = line("num", law.number) + line("heading", law.name);
    return {
      child: block(
        "hcontainer",
        { eId: own, name: "uncodified" },
        head,
        arranged(wordingParts(law, context)),
      ),
    };
  });
  const parts = [...(text ? [{ text: blocksOf(text) }] : []), ...laws];
  return block("hcontainer", { eId, name: "note" }, line("heading", label), arranged(parts));
}

function wordingParts(
  wording: Wording,
  context: ChapterContext,
  references: readonly Reference[] = [],
  id = "",
): Part[] {
  const link = refLinker(wording.citations, references, context.hrefOf);
  const tableAt = tableFinder(wording.text);
  const partsOf = (provisions: readonly Provision[], outer: string, depth: number): Part[] => {
    const parts: Part[] = [];
    for (let i = 0; i < provisions.length; i++) {
      const table = tableAt(provisions, i);
      if (table) {
        parts.push({ text: blocksOf(table.html) });
        i += table.count - 1;
        continue;
      }
      const provision = provisions[i] as Provision;
      const { label, text } = provision;
      const place = provision.id ?? outer;
      const own = text ? [{ text: `<p>${link(text, place)}</p>\n` }] : [];
      const inner = [...own, ...partsOf(provision.provisions, place, label ? depth + 1 : depth)];
      const eId = context.ids.of(provision);
      if (label)
        parts.push({ child: block(levelAt(depth)[0], { eId }, line("num", label), arranged(inner)) });
      else parts.push(...inner);
    }
    return parts;
  };
  const credit = afterProvisions(wording);
  const rest = credit ? credit.map((each) => line("p", each)).join("") : blocksOf(wording.text);
  const child = block("hcontainer", { name: credit ? "credit" : "asPrinted" }, block("content", {}, rest));
  return [...partsOf(wording.provisions, id, 0), ...(rest ? [{ child }] : [])];
}

/** The schema allows text alone, or before and after the children. Text between them needs a container. */
function arranged(parts: readonly Part[]): string {
  let xml = "";
  let text = "";
  for (const part of parts) {
    if ("text" in part) {
      text += part.text;
      continue;
    }
    if (text)
      xml += xml
        ? block("hcontainer", { name: "text" }, block("content", {}, text))
        : block("intro", {}, text);
    xml += part.child;
    text = "";
  }
  return xml + (text && block(xml ? "wrapUp" : "content", {}, text));
}
