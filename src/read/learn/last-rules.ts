/** The rules that close a recipe, and what it expects of every page. Together they let a redesign be noticed. */
import { groupBy, largestGroups } from "../lines/tally.js";
import { hasWords } from "../lines/text.js";
import type { Box } from "../page/box.js";
import type { Page } from "../page/page.js";
import { castRoles, type Taken } from "../recipe/roles.js";
import { hasPart, type Rule } from "../recipe/rules.js";
import type { Sample } from "./truth.js";

/** Law turns up in these without warning, and a site's own lines seldom do. */
const PROSE_BLOCKS = "li, td, th, dd, dt, caption, blockquote, pre, center, h3, h4, h5, h6";
/** With fewer paragraphs, a sample has not shown all the classes of a publisher's law. */
const ENOUGH_LAW = 150;
const FEW_CLASSES = 3;

interface Cast {
  page: Page;
  taken: Taken[];
}

const firstClass = ({ className }: Box): string => className.split(/\s+/, 1)[0] ?? "";

function selectorOf(box: Box): string {
  const [tag, name] = [box.tag.replace(":", "\\:"), firstClass(box)];
  if (name === "") return `${tag}:not([class])`;
  // "indent2" will have an "indent3" on some page.
  const stem = /^([A-Za-z_-]{2,}?)[-_]?\d/.exec(name)?.[1];
  if (stem) return `${tag}[class^="${stem}"]`;
  return /^[A-Za-z_][\w-]*$/.test(name) ? `.${name}` : `${tag}[class^=${JSON.stringify(name)}]`;
}

export function withLastRules(
  samples: readonly Sample[],
  given: readonly Rule[],
  written: readonly Rule[],
): Rule[] {
  const cast = samples
    .map(({ ruled, page }): Cast => ({ page, taken: castRoles(ruled, given).taken }))
    .filter(({ taken }) => taken.some(({ opening }) => opening));
  const pages = cast.map(({ taken }) => taken);
  const unruled = pages.flat().filter(({ rule, line }) => !rule && hasWords(line.text));
  const blocks = unruled.filter(({ zone }) => zone === "section").map(({ line }) => line.block);
  const byTag = groupBy(blocks, ({ tag }) => tag);
  const paragraphs = new Set((byTag.get("p") ?? []).map(selectorOf));
  const isSettled =
    paragraphs.size <= FEW_CLASSES && (byTag.get("p")?.length ?? 0) >= ENOUGH_LAW && samples.length > 2;
  const others = blocks
    .filter(({ tag }) => tag !== "p" && !PROSE_BLOCKS.split(", ").includes(tag))
    .map(selectorOf);
  const block = [
    ...(isSettled ? paragraphs : ["p"]),
    ...[...new Set(others)].sort(),

    PROSE_BLOCKS,
  ].join(", ");
  const hasMatterBetween = unruled.some(({ zone }) => zone === "between");
  return [
    ...given.map((rule) => (written.includes(rule) ? rule : withExpectation(rule, cast))),
    { is: "matter", where: hasMatterBetween ? ["front", "between"] : ["front"] },
    ...(isSettled ? [] : sentinel(pages, given)),
    { is: "law", block },
  ];
}

function withExpectation(rule: Rule, pages: readonly Cast[]): Rule {
  if (rule.is === "leader" || rule.usually || (hasPart(rule) && !rule.element) || !namesMarkup(rule))
    return rule;
  const sections = ({ taken }: Cast): number => taken.filter(({ opening }) => opening).length;
  const fitted = ({ page, taken }: Cast): number =>
    rule.element
      ? page.selection.tree.$(rule.element).length
      : taken.filter((each) => each.rule === rule).length;
  const isUsual = pages.every((each) => fitted(each) >= sections(each) * 0.6);
  return isUsual && pages.reduce((sum, each) => sum + sections(each), 0) >= 3
    ? { ...rule, usually: "section" }
    : rule;
}

const namesMarkup = (rule: Rule): boolean =>
  /[.#]\w|\b(?:aside|button|small|footer)\b/.test([rule.in, rule.block, rule.opens, rule.element].join());

/** Where the law's rule takes any `<p>`, other rules' classes could be renamed unnoticed. This one fits every page until they are. */
function sentinel(pages: readonly Taken[][], rules: readonly Rule[]): Rule[] {
  if (
    !rules.some((rule) => rule.is !== "leader" && namesMarkup(rule)) ||
    rules.some((rule) => rule.is === "leader" && namesMarkup(rule))
  )
    return [];
  const classesAround = (box: Box | null): string[] =>
    box?.parent ? [...(box.className ? [selectorOf(box)] : []), ...classesAround(box.parent)] : [];
  const [first = [], ...others] = pages.map((taken) =>
    taken.flatMap(({ rule, zone, line }) =>
      !rule && zone === "section" && line.block.tag === "p" ? classesAround(line.block) : [],
    ),
  );
  const shared = largestGroups(first, (each) => each).find(([each]) =>
    others.every((some) => some.includes(each as string)),
  )?.[0];
  return shared ? [{ is: "law", block: "p", in: shared, usually: "page" }] : [];
}
