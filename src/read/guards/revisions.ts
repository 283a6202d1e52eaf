import type { Chapter, Section } from "../../model/chapter.js";
import type { Provision } from "../../model/wording.js";

/** A current section, as it is published and as it now reads. */
export interface Revision {
  before: Section;
  now: Section;
  /** The wording in force, without its credit. */
  was: string;
  is: string;
  isReworded: boolean;
  /** Its credit names something new, which accounts for a change of wording. */
  isCredited: boolean;
  /** Nothing of the law follows it on its page. */
  endsPage: boolean;
}

const BREAK = /<\/(?:p|li|tr|h\d)>/g;

/** A line for each paragraph. */
export function plainOf(html: string): string {
  return html
    .replace(BREAK, "\n")
    .replace(/<br>|<\/t[dh]>/g, " ")
    .replace(/<[^>]*>|[\u00ad\u200b]/g, "")
    .replace(/[^\S\n]+/g, " ")
    .trim();
}

const linesIn = ({ label, text, provisions }: Provision): string[] => [
  `${label ?? ""} ${text}`.trim(),
  ...provisions.flatMap(linesIn),
];
export const inForce = ({ provisions }: Section): string => provisions.flatMap(linesIn).join("\n");
export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
export const lettersOf = (text: string): string => wordsOf(text).join("");
export const creditOf = ({ history }: Section): string => lettersOf(history.map(({ raw }) => raw).join(""));

/** Sections that only moved to another number are left out, as are those that took their place. */
export function revisionsOf(published: Chapter, chapter: Chapter): Revision[] {
  const old = new Map(published.sections.map((section) => [section.id, section]));
  const contentOf = ({ name, text }: Section): string => `${name} ${text}`;
  const arrived = new Set(
    chapter.sections
      .filter((section) => contentOf(section) !== contentOf(old.get(section.id) ?? { ...section, text: "" }))
      .map(contentOf),
  );
  return chapter.sections.flatMap((now, at) => {
    const before = old.get(now.id);
    if (before?.status !== "current" || now.status !== "current") return [];
    const [oldCredit, credit] = [creditOf(before), creditOf(now)];
    if ((before.text === now.text && oldCredit === credit) || arrived.has(contentOf(before))) return [];
    const [was, is] = [inForce(before), inForce(now)];
    const next = chapter.sections[at + 1];
    return {
      before,
      now,
      was,
      is,
      isReworded: lettersOf(was) !== lettersOf(is),
      isCredited: !oldCredit.startsWith(credit),
      endsPage: !next || pageOf(next) !== pageOf(now),
    };
  });
}

export const pageOf = ({ url }: Section): string | undefined => url?.replace(/#.*/, "");

export function listOf(ids: readonly string[]): string {
  return ids.slice(0, 5).join(", ") + (ids.length > 5 ? ` and ${ids.length - 5} more` : "");
}
