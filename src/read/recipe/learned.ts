/** Tells the rules that were learned from those that a person wrote or changed. */
import { createHash } from "node:crypto";
import type { Rule } from "./rules.js";

export const fingerprintOf = (rule: Rule): string =>
  createHash("sha256")
    .update(JSON.stringify(Object.entries(rule).sort()))
    .digest("hex")
    .slice(0, 5);

export function writtenRules({
  rules = [],
  learned = "",
}: {
  rules?: Rule[] | undefined;
  learned?: string | undefined;
}): Rule[] {
  return rules.filter((rule) => !learned.split(" ").includes(fingerprintOf(rule)));
}
