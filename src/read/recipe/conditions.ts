import type { Label } from "../language/labels/label.js";
import { labelWord } from "../language/words/labels.js";
import type { Line } from "../lines/lines.js";
import { blockOf, boxAt } from "../lines/tree.js";
import { boldLead, type Paragraph } from "../page/paragraph.js";
import type { Selection } from "../page/selection.js";
import { LOOKS, type Look, type Setting } from "./looks.js";
import {
  captionRanges,
  citationRanges,
  type Range,
  rangesInBoxes,
  rangesInStyle,
  rangesMatching,
  STYLES,
} from "./parts.js";
import { ANY, BARE, flagsFor, type Rule } from "./rules.js";

export const wordOf = (label: string): string =>
  label === BARE ? "" : label === ANY ? ANY : labelWord(label.replace(/\.$/, "")).word;

/** Those of a rule's conditions that do not hang on other paragraphs' roles, for one page. */
export class Conditions {
  readonly #selection: Selection;
  readonly #word: string | undefined;
  readonly #number: RegExp | undefined;
  readonly #text: RegExp | undefined;
  readonly #boldLead: RegExp | undefined;
  readonly #words: RegExp | undefined;
  readonly #looks: [test: (line: Line, setting: Setting) => boolean, wanted: boolean][];
  /** Whether the rule is for this page at all. */
  readonly serves: boolean;

  /** `onTry` is told before a pattern or a selector runs, so that a slow one can be named. */
  constructor(
    readonly rule: Rule,
    selection: Selection,
    private readonly onTry: (rule: Rule) => void,
  ) {
    this.#selection = selection;
    this.#word = rule.label === undefined ? undefined : wordOf(rule.label);
    this.#number = compiled(rule.number);
    this.#text = compiled(rule.text);
    this.#boldLead = compiled(rule.boldLead);
    this.#words = compiled(rule.words, "g");
    this.#looks = (rule.look ?? []).map((look) => [
      LOOKS[look.replace("not ", "") as Look],
      !look.startsWith("not "),
    ]);
    onTry(rule);
    this.serves = rule.page === undefined || selection.has(rule.page);
  }

  /** By its place in the tree and by its patterns. */
  fitsParagraph(paragraph: Paragraph): boolean {
    const { rule } = this;
    const selection = this.#selection;
    this.onTry(rule);
    const block = blockOf(paragraph);
    return (
      (rule.block === undefined || selection.boxes(rule.block).has(block)) &&
      (rule.in === undefined || selection.boxesIn(rule.in).has(block)) &&
      (rule.outside === undefined ||
        (selection.has(rule.outside) && !selection.boxesIn(rule.outside).has(block))) &&
      (rule.opens === undefined || selection.boxesIn(rule.opens).has(boxAt(paragraph))) &&
      (!this.#text || this.#text.test(paragraph.text)) &&
      (!this.#boldLead ||
        (paragraph.runs[0]?.style.bold === true && this.#boldLead.test(boldLead(paragraph))))
    );
  }

  fits(line: Line, setting: Setting): boolean {
    if (this.#word !== undefined && !this.labelOf(line)) return false;
    return (
      this.fitsParagraph(line.paragraph) &&
      this.#looks.every(([test, wanted]) => test(line, setting) === wanted)
    );
  }

  labelOf({ labels }: Line): Label | undefined {
    if (labels.length === 0) return undefined;
    this.onTry(this.rule);
    return labels.find(
      ({ word, kind, number, punctuation }) =>
        (this.#word === ANY ? kind === "unit" || kind === "bare" : word === this.#word) &&
        (this.#number?.test(number + punctuation) ?? true),
    );
  }

  /** The match of the pattern that reads a leader. */
  matchIn(paragraph: Paragraph): RegExpExecArray | undefined {
    this.onTry(this.rule);
    const [words] = this.#words ? paragraph.text.matchAll(this.#words) : [];
    return (
      (words ?? this.#boldLead?.exec(boldLead(paragraph)) ?? this.#text?.exec(paragraph.text)) || undefined
    );
  }

  rangesIn(paragraph: Paragraph): Range[] {
    const { element, run = "" } = this.rule;
    this.onTry(this.rule);
    if (this.#words) return rangesMatching(paragraph, this.#words);
    if (element === undefined) return rangesInStyle(paragraph, STYLES[run] ?? (() => false));
    const boxes = this.#selection.boxesIn(element);
    return rangesInBoxes(paragraph, (box) => boxes.has(box));
  }

  /** `isLast` is for a section's last law. */
  partsOf(line: Line, isLast: boolean): Range[] {
    if (this.rule.run === "caption") return captionRanges(line);
    return this.rule.run === "citation" ? citationRanges(line, isLast) : this.rangesIn(line.paragraph);
  }
}

function compiled(source: string | undefined, flags = ""): RegExp | undefined {
  return source === undefined ? undefined : new RegExp(source, flagsFor(source) + flags);
}
