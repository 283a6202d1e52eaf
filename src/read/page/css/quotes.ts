import { STRING, unquote } from "./value-text.js";

/** The marks that open and close a quotation, then those for one inside it, by language. */
const BY_LANGUAGE: [languages: RegExp, marks: string][] = [
  [/^(?:fa|fr-ch)\b/, "«»‹›"],
  [/^fr-ca\b/, "«»”“"],
  [/^fr\b/, "«»«»"],
  [/^(?:ca|el|it|pt-pt)\b/, "«»“”"],
  [/^(?:ru|uk)\b/, "«»„“"],
  [/^(?:nb|nn|no)\b/, "«»‘’"],
  [/^(?:cs|de|et|hr|sk|sl)\b/, "„“‚‘"],
  [/^(?:bg|lt)\b/, "„“„“"],
  [/^(?:pl|ro)\b/, "„”«»"],
  [/^hu\b/, "„”»«"],
  [/^(?:fi|he|sv)\b/, "””’’"],
  [/^(?:ar|ur)\b/, "”“’‘"],
  [/^sr\b/, "„”’’"],
  [/^nl\b/, "‘’‘’"],
  [/^(?:ja|zh-hant)\b/, "「」『』"],
];

/** The marks, in pairs, that a value of `quotes` stands for. */
export function quotationMarks(quotes: string, language: string): string[] {
  if (quotes === "none") return [];
  if (quotes !== "auto") return (quotes.match(new RegExp(STRING, "gs")) ?? []).map(unquote);
  return [...(BY_LANGUAGE.find(([languages]) => languages.test(language.toLowerCase()))?.[1] ?? "“”‘’")];
}
