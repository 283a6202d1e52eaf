import { ANY, BARE, type Rule, type RuleRole, type Zone } from "./rules.js";

const ROLES: Record<RuleRole, string> = {
  leader: "starts a section",
  name: "is its section's name",
  law: "is law",
  credit: "is a credit",
  note: "is a note",
  heading: "is a heading",
  chapter: "names the chapter",
  contents: "is in a contents list",
  matter: "is kept outside the sections",
  furniture: "is the site's, and is left out",
  end: "is where the law ends",
};
const ZONES: Record<Zone, string> = {
  front: "above the first section",
  section: "inside a section",
  last: "below the last leader",
  between: "between sections",
};
const RUNS: Record<string, string> = {
  caption: "A caption after the number",
  citation: "The citation of a law",
};

const withArticle = (words: string): string => `${/^(?:[aeio]|h\d|li\b)/.test(words) ? "an" : "a"} ${words}`;

/** A rule as a sentence. */
export function describeRule(rule: Rule): string {
  const { label, number, text, boldLead, block, outside, opens, page, look, where, after, before } = rule;
  const either = (roles: readonly string[]): string => roles.join(" or ");
  const numbered =
    label === BARE ? "a bare number" : label === ANY ? "a section's number" : `"${label}" and a number`;
  const conditions = [
    label && `opens with ${numbered}${number ? ` like /${number}/` : ""}`,
    text && `matches /${text}/`,
    boldLead && `opens in bold with /${boldLead}/`,
    block && `is ${withArticle(block)}`,
    rule.in && `stands in ${rule.in}`,
    outside && `stands outside ${outside}`,
    opens && `opens in ${opens}`,
    look && `looks ${look.join(", ")}`,
    where && `stands ${either(where.map((zone) => ZONES[zone]))}`,
    after && `follows ${withArticle(either(after))}`,
    before && `comes before ${withArticle(either(before))}`,
    page && `is on a page with ${page}`,
  ].filter(Boolean);
  const paragraph = conditions.length > 0 ? `paragraph that ${conditions.join(" and ")}` : "paragraph";
  const part =
    (rule.words && `What matches /${rule.words}/`) ??
    (rule.element && `What stands in ${rule.element}`) ??
    (rule.run && (RUNS[rule.run] ?? `What is ${rule.run}`));
  const subject = part
    ? `${part}${conditions.length > 0 ? `, in a ${paragraph},` : ""}`
    : `${conditions.length > 0 ? "A" : "Any other"} ${paragraph}`;
  return `${subject} ${ROLES[rule.is]}.`;
}
