import type { Page } from "../page/page.js";
import { Conditions } from "../recipe/conditions.js";
import { nameOfRule, type Rule } from "../recipe/rules.js";
import { TimeLimit } from "./time-limit.js";

/** Learning runs a person's rules many times and under no limit, so each is first tried on every paragraph. */
export function refuseSlowRules(rules: readonly Rule[], pages: readonly { page: Page }[]): void {
  if (rules.length === 0) return;
  const limit = new TimeLimit();
  let tried = rules[0] as Rule;
  const tryAll = ({ selection, paragraphs }: Page): void => {
    for (tried of rules) {
      const conditions = new Conditions(tried, selection, () => {});
      for (const paragraph of conditions.serves ? paragraphs : [])
        if (conditions.fitsParagraph(paragraph)) conditions.rangesIn(paragraph);
    }
  };
  for (const { page } of pages)
    limit.run(
      page,
      () => tryAll(page),
      () => nameOfRule(tried, rules),
    );
}
