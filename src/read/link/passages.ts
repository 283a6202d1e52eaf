import type { Provision } from "../../model/wording.js";
import { isLongRule } from "../extract/provisions/outline.js";
import { quotedLines } from "../language/quotation.js";

/** One provision's own words, with its place in the section. */
export interface Passage {
  text: string;
  /** The ids of the section and of the labelled provisions around it, outermost first. The last is its own. */
  path: readonly string[];
  isLabelled: boolean;
  /** In a form, a compact or a quotation, whose "this section" is not ours. */
  isForeign: boolean;
}

const SETS_OUT =
  /\b(?:(?:the )?following (?:form|notice|statement|language)|form (?:substantially )?as follows|(?:to )?reads? (?:substantially )?as follows)\b[^:]{0,80}:$/i;
const COMPACT_ARTICLE = /^(?:ARTICLE|Article) (?:[IVXL]+|\d+)\b\.?(?: [^a-z]*)?$/;

export function passagesOf(id: string, provisions: readonly Provision[]): Passage[] {
  const passages: Passage[] = [];
  if (provisions.length === 0) return passages;
  const visit = (list: readonly Provision[], outer: readonly string[]): void => {
    for (const { id: own, text, provisions: inner } of list) {
      const path = own ? [...outer, own] : outer;
      passages.push({ text, path, isLabelled: own !== null, isForeign: false });
      visit(inner, path);
    }
  };
  visit(provisions, [id]);
  const quoted = quotedLines(passages.map(({ text }) => text));
  const lastRule = passages.findLastIndex(({ text }) => isLongRule(text));
  let aside: "ruled" | "announced" | undefined;
  passages.forEach((passage, i) => {
    if (passage.isLabelled || (aside === "ruled" && i > lastRule)) aside = undefined;
    passage.isForeign =
      aside !== undefined || quoted[i] === true || (quoted[i + 1] === true && /^["“«]/.test(passage.text));
    if (isLongRule(passage.text) && i < lastRule) aside = "ruled";
    else if (
      COMPACT_ARTICLE.test(passage.text) ||
      (passage.text.endsWith(":") && SETS_OUT.test(passage.text.slice(-160)))
    )
      aside ??= "announced";
  });
  return passages;
}

/** Whether a place in a text lies between quotation marks. */
export function isQuotedAt(text: string, at: number): boolean {
  const before = text.slice(Math.max(at - 1500, 0), at);
  if (before.lastIndexOf("“") > before.lastIndexOf("”")) return text.includes("”", at);
  const straight = before.lastIndexOf('"');
  return (
    straight >= 0 &&
    /(?:^|[ (:])"$/.test(before.slice(Math.max(straight - 1, 0), straight + 1)) &&
    text.includes('"', at)
  );
}
