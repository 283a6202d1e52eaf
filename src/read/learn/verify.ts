import { Ledger } from "../lines/ledger.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";
import { castPage } from "../recipe/read.js";
import { readingOf } from "../recipe/reading.js";
import { RuledPage } from "../recipe/ruled-page.js";
import type { Example, Recipe } from "../recipe/rules.js";
import type { SectionDraft, WordingDraft } from "../scraper/reading.js";
import { isSameNumber } from "./numbers.js";
import { lettersOf } from "./words.js";

/** A page's sections by a recipe, each other version as a section of its own. */
export function sectionsBy(page: Page, recipe: Recipe): SectionDraft[] {
  const ruled = new RuledPage(page, recipe, new Ledger(() => {}));
  const { sections } = readingOf(ruled, castPage(ruled, recipe.rules).taken, recipe);
  return sections.flatMap((section) => [
    section,
    ...(section.versions ?? []).map((version) => ({ ...section, ...version })),
  ]);
}

/** With and without what is struck out or raised, since whoever types a section may leave those out. */
function spellings(paragraphs: readonly Paragraph[]): string[] {
  const runs = paragraphs.flatMap((each) => each.runs);
  const keepers = [() => true, ({ style }: (typeof runs)[number]) => !style.struck];
  return keepers.map((isKept) =>
    lettersOf(
      runs
        .filter(isKept)
        .map(({ text }) => text)
        .join(""),
    ),
  );
}

function hasWording(letters: string, wanted: string, isOpening = false): boolean {
  const [first = "", ...others] = wanted.split("…").map(lettersOf);
  const last = isOpening ? undefined : others.pop();
  let at = letters.startsWith(first) ? first.length : -1;
  for (const part of others)
    at = at < 0 || !letters.includes(part, at) ? -1 : letters.indexOf(part, at) + part.length;
  if (at < 0 || isOpening) return at >= 0;
  return last === undefined
    ? at === letters.length
    : letters.endsWith(last) && letters.length - last.length >= at;
}

function faultIn(section: SectionDraft & WordingDraft, example: Example): string | undefined {
  const { name, law, credit, notes = [] } = example;
  const [wordings, ownName] = [spellings(section.law ?? section.body), lettersOf(section.name)];
  const history = lettersOf(section.credit?.history.map(({ raw }) => raw).join(""));
  // A notice of repeal is a name, a credit or the wording, as the page has it.
  if (
    section.status !== "current" &&
    hasWording(ownName + spellings(section.body)[0], `${name ?? ""} ${law} ${credit ?? ""}`)
  )
    return undefined;
  if (ownName !== lettersOf(name)) return "its name";
  if (!wordings.some((letters) => hasWording(letters, law))) return "its law";
  const noted = lettersOf(
    section.notes
      ?.map(({ label, body }) => `${label ?? ""}${body.map(({ text }) => text).join("")}`)
      .join(""),
  );
  const isIn = (letters: string, aside: string): boolean => hasWording(letters, `…${aside}`, true);
  if (credit && !isIn(history, credit)) return "its credit";
  return notes.every((note) => isIn(noted, note) || isIn(history, note)) ? undefined : "its notes";
}

/** What of an example the sections of its page get wrong, if anything. */
export function unmet(example: Example, sections: readonly SectionDraft[]): string | undefined {
  const { number, name, law, isSection } = example;
  const same = sections.filter((each) =>
    number
      ? isSameNumber(each.number ?? "", number)
      : !each.number && lettersOf(each.name) === lettersOf(name),
  );
  if (isSection === false) {
    const opensSo = ({ body }: SectionDraft): boolean =>
      lettersOf(law) ? hasWording(spellings(body)[0] ?? "", law, true) : spellings(body)[0] === "";
    return same.some(opensSo) ? "it is still read as a section" : undefined;
  }
  const faults = same.map((section) => faultIn(section, example));
  if (faults.includes(undefined)) return undefined;
  return faults.length === 0
    ? "no rule finds where it starts"
    : `no rule gives ${faults.find((each) => each !== "its name") ?? faults[0]}`;
}
