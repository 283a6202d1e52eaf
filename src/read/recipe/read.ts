import { noticeIn } from "../language/words/sites.js";
import { Ledger } from "../lines/ledger.js";
import { paragraphsOf } from "../lines/lines.js";
import type { Page } from "../page/page.js";
import { goneSection } from "../passes/gone-section.js";
import { type ChapterReading, excerpt, type Mark } from "../scraper/reading.js";
import { Refusal } from "../scraper/refusal.js";
import { doubt } from "./doubts.js";
import { readingOf } from "./reading.js";
import { type Casting, castRoles } from "./roles.js";
import { RuledPage } from "./ruled-page.js";
import type { Recipe, Rule } from "./rules.js";

/** Roles by the first rule that fits, groups at the leaders, then the shared passes. */
export function readByRecipe(
  page: Page,
  recipe: Recipe,
  mark: Mark,
  onTry?: (rule: Rule) => void,
): ChapterReading {
  const ruled = new RuledPage(page, recipe, new Ledger(mark), onTry);
  const casting = castPage(ruled, recipe.rules);
  if (!casting.taken.some(({ opening }) => opening)) {
    const [entry, other] = page.listed ?? [];
    const gone = entry && !other ? goneSection(entry, ruled.evidence.lines) : undefined;
    if (!gone || noticeAtop(page)) throw refusal(page);
    ruled.ledger.mark(paragraphsOf([...ruled.navigation]), "navigation", "inside the site's navigation");
    return { ...gone, name: page.title };
  }
  const reading = readingOf(ruled, casting.taken, recipe);
  doubt(ruled, casting, reading, recipe.rules);
  return reading;
}

export function castPage(ruled: RuledPage, rules: readonly Rule[]): Casting {
  const casting = castRoles(ruled, rules);
  const leaders = casting.taken.flatMap(({ opening }) => opening ?? []);
  return ruled.confirmContents(leaders) ? castRoles(ruled, rules) : casting;
}

function noticeAtop({ title, paragraphs }: Page): string | undefined {
  return [title, paragraphs.find(({ navigation }) => !navigation)?.text ?? ""].find(noticeIn);
}

function refusal(page: Page): Refusal {
  const notice = noticeAtop(page);
  return new Refusal(
    notice === undefined
      ? "no paragraph fits a leader's rule; if the page holds law, the recipe needs an example from it"
      : `this reads as ${noticeIn(notice)}, ${excerpt(notice)}`,
  );
}
