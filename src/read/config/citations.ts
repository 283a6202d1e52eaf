import * as z from "zod";
import type { Citation } from "../../model/wording.js";
import { withoutRepeats, withPartsBefore } from "../link/citations.js";
import { isOfOtherLaw } from "../link/elsewhere.js";
import { patternSchema } from "../scraper/walk-plan.js";

export const citationRuleSchema = z
  .strictObject({
    kind: z.enum(["section", "range", "chapter", "chapter_range"]).describe("What is cited"),
    pattern: patternSchema.describe("Its first group is the target; a range's second group is its end"),
  })
  .superRefine(({ kind, pattern }, context) => {
    if (!patternSchema.safeParse(pattern).success) return;
    const groups = (new RegExp(`${pattern}|`).exec("")?.length ?? 1) - 1;
    const isRange = kind.endsWith("range");
    const message = isRange ? "needs a (group) around each end" : "needs a (group) around the target";
    if (groups < (isRange ? 2 : 1)) context.addIssue({ code: "custom", path: ["pattern"], message });
  });

/** Where matches overlap, the earliest and then the longest is taken, so a range is not also its two ends. */
export function citationsBy(rules: z.infer<typeof citationRuleSchema>[]): (text: string) => Citation[] {
  const finders = rules.map(({ kind, pattern }) => ({ kind, pattern: new RegExp(pattern, "g") }));
  return (text) => {
    const matches = finders
      .flatMap(({ kind, pattern }) => [...text.matchAll(pattern)].map((match) => ({ kind, match })))
      .sort((a, b) => a.match.index - b.match.index || b.match[0].length - a.match[0].length);
    const citations: Citation[] = [];
    let end = 0;
    for (const { kind, match } of matches) {
      const [raw, target, through] = match;
      if (match.index < end || !target) continue;
      if (/^(?:sec|§)/i.test(raw) && isOfOtherLaw(text, match.index + raw.length)) continue;
      if (kind === "section" || kind === "chapter")
        citations.push(...withPartsBefore({ kind, target, raw }, text, match.index));
      else if (through) citations.push({ kind, target, through, raw });
      else continue;
      end = match.index + raw.length;
    }
    return withoutRepeats(citations);
  };
}
