import type { Step } from "./matching.js";
import { type Applied, withoutOverridden } from "./priority.js";
import { SelectorIndex } from "./selector-index.js";
import { type LinkedSheets, type Rule, rulesOf, type SheetElement } from "./sheets.js";

/** A page's sheets, compiled. It holds nothing of the page's elements, so pages can share one. */
export interface RuleBook {
  readonly index: SelectorIndex;
  readonly rules: ReadonlyMap<Step, readonly Applied[]>;
  readonly quirks: boolean;
}

interface Remembered {
  key: string;
  /** Each linked or imported sheet, in the order asked for. */
  asked: [href: string, text: string | undefined][];
  book: RuleBook;
}

const MOST_REMEMBERED = 4;
const remembered: Remembered[] = [];

/** A site's pages link the same sheets, and compiling those takes longer than reading a page. */
export function ruleBookOf(
  sheets: readonly SheetElement[],
  linked: LinkedSheets | undefined,
  quirks: boolean,
): RuleBook {
  if (!linked || sheets.every(({ tag }) => tag === "style")) return compile(rulesOf(sheets, linked), quirks);
  const key = JSON.stringify([
    quirks,
    sheets.map(({ tag, attributes, text }) => [tag, attributes.href, text]),
  ]);
  const known = remembered.find(
    (each) => each.key === key && each.asked.every(([href, text]) => linked(href) === text),
  );
  if (known) return known.book;
  const asked: Remembered["asked"] = [];
  const rules = rulesOf(sheets, (href) => {
    const text = linked(href);
    asked.push([href, text]);
    return text;
  });
  const book = compile(rules, quirks);
  remembered.unshift({ key, asked, book });
  remembered.splice(MOST_REMEMBERED);
  return book;
}

function compile(given: readonly Rule[], quirks: boolean): RuleBook {
  const index = new SelectorIndex(quirks);
  const rules = new Map<Step, Applied[]>();
  given.forEach((rule, order) => {
    for (const { step, specificity, part } of index.add(rule.selectors)) {
      const applied = { declarations: rule.declarations, layer: rule.layer.rank, specificity, order, part };
      if (!rules.get(step)?.push(applied)) rules.set(step, [applied]);
    }
  });
  for (const [step, applied] of rules) rules.set(step, withoutOverridden(applied));
  return { index, rules, quirks };
}
