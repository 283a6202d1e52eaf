import { UsageError } from "../../model/errors.js";
import { readLabels } from "../../read/language/labels/label.js";
import { selectorsFor } from "../../read/learn/features.js";
import type { Page } from "../../read/page/page.js";
import type { Paragraph } from "../../read/page/paragraph.js";
import type { Rule } from "../../read/recipe/rules.js";
import type { Statement } from "./statements.js";

const OPENING = 40;

/** An example is a section, so what is said of a line above them all becomes a rule, as if a person had written it. */
export function ruleFor({ at, is }: Statement, { paragraphs, selection }: Page): Rule {
  if (is !== "furniture" && is !== "chapter" && is !== "outside")
    throw new UsageError(
      "This paragraph stands above every section. First pick the one where its section starts.",
    );
  const paragraph = paragraphs[at] as Paragraph;
  const text = `^${paragraph.text
    .slice(0, OPENING)
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/\d+/g, "\\d+")}`;
  if (is !== "chapter") return { is: is === "outside" ? "matter" : is, text, where: ["front"] };
  const label = readLabels(paragraph)[0]?.spelling;
  if (label) return { is, label, look: ["not link"], where: ["front"] };
  const box = paragraph.spans[0]?.box;
  const [block] = (box ? selectorsFor(box, selection) : [])
    .filter(([, cost]) => cost < 1)
    .sort((a, b) => a[1] - b[1]);
  return { is, ...(block ? { in: block[0] } : { text }), where: ["front"] };
}
