import type { Warning } from "../../model/primitives.js";
import { comparable } from "../audit/contents.js";
import { DATED_TEXT } from "../language/words/history.js";
import { groupBy } from "../lines/tally.js";
import { placeOf, type SectionDraft } from "../scraper/reading.js";
import type { PlacedDraft } from "./drafts.js";
import { TRANSITORY_PART } from "./headings.js";

/** Files other texts of a section under it, and gives ids where numbers restart. */
export function withVersions(drafts: readonly PlacedDraft[], warnings: Warning[]): SectionDraft[] {
  const sections: PlacedDraft[] = [];
  for (const draft of withoutSuperseded(drafts)) {
    const previous = sections.at(-1);
    const isTwin =
      draft.number !== null &&
      previous?.number === draft.number &&
      previous.headings?.join() === draft.headings?.join();
    if (previous && isTwin && isVersion(previous, draft)) {
      addVersion(previous, draft);
      continue;
    }
    sections.push(draft);
    if (!isTwin) continue;
    const message = `${draft.number} is printed twice; both are kept as sections`;
    warnings.push({ code: "duplicate-number", place: placeOf(draft.leader ?? { index: 0 }), message });
  }
  giveIds(sections);
  return sections;
}

/** Where numbers restart, the part's number goes first: "II-1". Transitory articles alone do not change the others' ids. */
function giveIds(sections: readonly PlacedDraft[]): void {
  const repeated = [...groupBy(sections, ({ number }) => number).values()].filter(
    (same) => same.length > 1 && same[0]?.number,
  );
  const restartsByPart = repeated.some(
    (same) => new Set(same.map(({ part }) => part).filter((part) => part !== TRANSITORY_PART)).size > 1,
  );
  for (const section of sections) {
    const { part, number } = section;
    if (part && number && (restartsByPart || (repeated.length > 0 && part === TRANSITORY_PART)))
      section.id = `${part}-${number}`;
  }
}

function addVersion(section: PlacedDraft, version: PlacedDraft): void {
  section.versions ??= [];
  for (const each of [version, ...(version.versions ?? [])]) section.versions.push(each);
  for (const note of version.notes) section.notes.push(note);
}

/** A text that is struck out is a version of the next one with its number, or else of the one before. */
function withoutSuperseded(drafts: readonly PlacedDraft[]): PlacedDraft[] {
  const superseded = new Set<PlacedDraft>();
  for (const same of groupBy(drafts, ({ number }) => number).values()) {
    if (same.length === 1 || same[0]?.number === null) continue;
    let heir = same.findLast(({ isStruck }) => !isStruck) ?? same.at(-1);
    const heirs = same.toReversed().map((draft) => {
      if (!draft.isStruck) heir = draft;
      return heir;
    });
    same.forEach((draft, i) => {
      const own = heirs[same.length - 1 - i];
      if (!own || own === draft) return;
      addVersion(own, draft);
      superseded.add(draft);
    });
  }
  return drafts.filter((draft) => !superseded.has(draft));
}

function isVersion(first: SectionDraft, second: SectionDraft): boolean {
  if (first.name && (!second.name || comparable(first.name) === comparable(second.name))) return true;
  return [second.name ?? "", second.body[0]?.text ?? ""].some((text) =>
    DATED_TEXT.test(/[[(].{0,200}/.exec(text)?.[0] ?? ""),
  );
}
