import { type Applied, withoutOverridden } from "./priority.js";
import { type Matcher, SelectorIndex } from "./selector-index.js";
import { readSelectors } from "./selector-syntax.js";
import { type LinkedSheets, type Rule, rulesOf, type SheetElement } from "./sheets.js";
import type { Declaration } from "./syntax.js";

/** A page's sheets, compiled. It holds nothing of the page's elements, so pages can share one. */
export interface RuleBook {
  readonly index: SelectorIndex;
  readonly rules: ReadonlyMap<Matcher, readonly Applied[]>;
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
export function ruleBookOf(sheets: readonly SheetElement[], linked: LinkedSheets, quirks: boolean): RuleBook {
  if (sheets.every(({ tag }) => tag === "style")) return compile(rulesOf(sheets, linked), quirks);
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
  const rules = new Map<Matcher, Applied[]>();
  given.forEach((rule, order) => {
    for (const reading of readSelectors(rule.selectors)) {
      const { specificity, part, isDoubtful } = reading;
      const declarations = isDoubtful ? rule.declarations.filter(onlyShows) : rule.declarations;
      if (declarations.length === 0 || !/^(?:|before|after|marker)$/.test(part)) continue;
      const matcher = index.add(reading);
      const applied = { declarations, layer: rule.layer.rank, specificity, order, part };
      if (!rules.get(matcher)?.push(applied)) rules.set(matcher, [applied]);
    }
  });
  for (const [matcher, applied] of rules) rules.set(matcher, withoutOverridden(applied));
  return { index, rules, quirks };
}

/** Where we cannot tell whether a rule applies, it may show wording but not hide any. */
function onlyShows({ property, value }: Declaration): boolean {
  return /^(?:display:(?!none)|visibility:visible|opacity:1)/i.test(`${property}:${value}`);
}
