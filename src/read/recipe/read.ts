import { noticeIn } from "../language/words/sites.js";
import { Ledger } from "../lines/ledger.js";
import type { Page } from "../page/page.js";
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
  if (!casting.taken.some(({ opening }) => opening)) throw refusal(page);
  const reading = readingOf(ruled, casting.taken, recipe);
  doubt(ruled, casting, reading, recipe.rules);
  return reading;
}

export function castPage(ruled: RuledPage, rules: readonly Rule[]): Casting {
  const casting = castRoles(ruled, rules);
  const leaders = casting.taken.flatMap(({ opening }) => opening ?? []);
  return ruled.confirmContents(leaders) ? castRoles(ruled, rules) : casting;
}

function refusal({ title, paragraphs }: Page): Refusal {
  const opening = [title, paragraphs.find(({ navigation }) => !navigation)?.text ?? ""];
  const notice = opening.find(noticeIn);
  return new Refusal(
    notice === undefined
      ? "no paragraph fits a leader's rule; if the page holds law, the recipe needs an example from it"
      : `this reads as ${noticeIn(notice)}, ${excerpt(notice)}`,
  );
}
