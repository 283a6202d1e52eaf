import type { Section } from "../../model/chapter.js";
import { diffSection, diffSectionFields, type FieldDiff } from "../../store/diff/chapters.js";
import { WORDING_FIELDS } from "../../store/diff/fields.js";
import { readCitation } from "../lookup/citation.js";
import { Causes } from "./causes.js";
import { lineageOf } from "./lineage.js";
import { readTimeline, type TimelineStep } from "./timeline.js";

export interface LogEntry {
  commit: string;
  /** When the change was committed, in UTC; not when it came into force. */
  date: string;
  change: "added" | "amended" | "repealed" | "renumbered" | "removed" | "corrected";
  /** The section's id after the commit. */
  section: string;
  name: string | null;
  chapter: string;
  edition: number | null;
  renumbered_from: string | null;
  renumbered_to: string[];
  /** The changed words of its name, its text and its other versions. */
  fields: FieldDiff[];
  /** This is the oldest commit of a shallow clone, so the section may be older. */
  shallow: boolean;
  /** The reader changed too and the old page was gone, so `change` is a guess. */
  uncertain?: boolean;
}

/** Markup, notes and the places where lines break are not the law's words. */
function isWording({ field, words }: FieldDiff): boolean {
  const without = (side: string): string =>
    words
      .map(({ change, text }) => (change === side ? "" : text))
      .join("")
      .replace(/\s+/g, " ");
  return WORDING_FIELDS.includes(field) && without("added") !== without("removed");
}

/** Each commit at which a section's law changed, newest first. A pinpoint stands for its whole section. `all` adds corrections. */
export async function sectionLog(
  directory: string,
  citation: string,
  { all = false }: { all?: boolean | undefined } = {},
): Promise<LogEntry[]> {
  const { number } = readCitation(citation);
  const timeline = await readTimeline(directory);
  const strands = lineageOf(timeline, number);
  const entries = new Map<string, { step: number; entry: LogEntry }>();
  const causes = new Causes(timeline);
  const isCorrection = (step: number, chapter: string, id: string): boolean => {
    const cause = causes.at(step, chapter);
    return typeof cause === "object" && !cause.changed.includes(id);
  };
  const put = (
    step: number,
    chapter: string,
    section: Section,
    rest: Pick<LogEntry, "change" | "fields"> & Partial<LogEntry>,
  ): void => {
    const { commit, date } = timeline.steps[step] as TimelineStep;
    const { id, name, edition, renumbered_to } = section;
    const [{ change, fields, ...more }, shallow] = [rest, step === 0 && timeline.isCut];
    const cause = causes.at(step, chapter);
    const isCorrected =
      isCorrection(step, chapter, id) && isCorrection(step, chapter, more.renumbered_from ?? id);
    const entry = {
      commit,
      date,
      change: isCorrected ? ("corrected" as const) : change,
      section: id,
      name,
      chapter,
      edition,
      renumbered_from: null,
      renumbered_to,
      ...more,
      ...((cause === "unknown" || cause?.uncertain) && { uncertain: true }),
    };
    entries.set(`${step} ${chapter}/${id}`, {
      step,
      entry: { ...entry, fields: isCorrected ? fields : fields.filter(isWording), shallow },
    });
  };

  for (const { life, move } of strands) {
    life.states.forEach(({ step, section }, i) => {
      const before = life.states[i - 1]?.section;
      const [diff, amendment] = move && step >= move.step ? [] : diffSection(before, section);
      if (!diff) return;
      const isSlight = diff.change === "other" || (diff.change === "amended" && !diff.fields.some(isWording));
      if (isSlight && !(all && isCorrection(step, life.chapter, diff.id))) return;
      put(step, life.chapter, (section ?? before) as Section, {
        change: diff.change === "other" ? "corrected" : diff.change,
        name: diff.name,
        fields: (amendment ?? diff).fields,
        ...(diff.id !== (section ?? before)?.id && {
          renumbered_from: diff.id,
          renumbered_to: diff.renumbered_to,
        }),
      });
    });
  }
  // The old number's going and the new one's coming are one event, with only the words that differ.
  for (const { life, move } of strands) {
    const before = move && life.states.findLast(({ step }) => step < move.step)?.section;
    if (!move || before?.status !== "current") continue;
    const { states, chapter } = move.to;
    const held = states.findLast(({ step }) => step <= move.step);
    const arrival = held?.section?.status === "current" ? held : states.find(({ step }) => step >= move.step);
    if (!arrival?.section) continue;
    const { section } = arrival;
    put(Math.max(move.step, arrival.step), chapter, section, {
      change: "renumbered",
      renumbered_from: before.id,
      renumbered_to: [section.id],
      fields: diffSectionFields(before, section),
    });
  }
  return [...entries.values()]
    .sort((a, b) => b.step - a.step)
    .map(({ entry }) => entry)
    .filter(({ change }) => all || change !== "corrected");
}
