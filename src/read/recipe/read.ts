import { noticeIn } from "../language/words/sites.js";
import { Ledger } from "../lines/ledger.js";
import { paragraphsOf } from "../lines/lines.js";
import type { Page } from "../page/page.js";
import { goneSection } from "../passes/gone-section.js";
import { numberPattern, withListedLeader } from "../passes/listed-leader.js";
import { type ChapterReading, type ContentsEntry, excerpt, type Mark } from "../scraper/reading.js";
import { Refusal } from "../scraper/refusal.js";
import { doubt } from "./doubts.js";
import { readingOf } from "./reading.js";
import { type Casting, castRoles } from "./roles.js";
import { RuledPage } from "./ruled-page.js";
import { ANY, type Recipe, type Rule } from "./rules.js";

/** Roles by the first rule that fits, groups at the leaders, then the shared passes. */
export function readByRecipe(
  page: Page,
  recipe: Recipe,
  mark: Mark,
  onTry?: (rule: Rule) => void,
): ChapterReading {
  const ruled = new RuledPage(page, recipe, new Ledger(mark), onTry);
  const casting = castPage(ruled, recipe.rules);
  if (!hasLeader(casting)) {
    const [entry, other] = page.listed ?? [];
    const listed = entry?.number && !other ? readAsListed(page, recipe, entry, mark, onTry) : undefined;
    if (listed) return listed;
    const gone = entry && !other ? goneSection(entry, ruled.evidence.lines) : undefined;
    if (!gone || noticeAtop(page)) throw refusal(page);
    ruled.ledger.mark(paragraphsOf([...ruled.navigation]), "navigation", "inside the site's navigation");
    return { ...gone, name: page.title };
  }
  const reading = readingOf(ruled, casting.taken, recipe);
  doubt(ruled, casting, reading, recipe.rules);
  return reading;
}

const hasLeader = ({ taken }: Casting): boolean => taken.some(({ opening }) => opening);

/** The listed number stands in for a rule's own. The leader must still be set as the rule says, or the site has changed. */
function readAsListed(
  page: Page,
  recipe: Recipe,
  entry: ContentsEntry,
  mark: Mark,
  onTry?: (rule: Rule) => void,
): ChapterReading | undefined {
  const ledger = new Ledger(mark);
  const paragraphs = withListedLeader(page.paragraphs, entry, ledger)?.paragraphs;
  if (!paragraphs) return undefined;
  const text = String.raw`^\D{0,12}${numberPattern(entry.number)}`;
  const given = recipe.rules;
  const rules = given.map((rule) =>
    rule.is === "leader" && rule.label ? { ...rule, label: ANY, number: undefined, text } : rule,
  );
  const shown: Page = Object.create(page, { paragraphs: { value: paragraphs } });
  const tell = (rule: Rule): void => onTry?.(given[rules.indexOf(rule)] ?? rule);
  const ruled = new RuledPage(shown, { ...recipe, rules }, ledger, tell);
  const casting = castPage(ruled, rules);
  if (!hasLeader(casting)) return undefined;
  const reading = readingOf(ruled, casting.taken, { ...recipe, rules });
  doubt(ruled, casting, reading, rules);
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
