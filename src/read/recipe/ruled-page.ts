import type { Ledger } from "../lines/ledger.js";
import { type Line, renumbered } from "../lines/lines.js";
import { commonestSize, toLines } from "../lines/measure.js";
import type { Page } from "../page/page.js";
import { type Paragraph, sliceParagraph } from "../page/paragraph.js";
import { confirmContents, type Evidence, evidenceIn } from "../passes/evidence.js";
import type { Leader } from "../passes/leader.js";
import { navigationIn } from "../passes/navigation.js";
import { Conditions, wordOf } from "./conditions.js";
import type { Setting } from "./looks.js";
import { withoutRanges } from "./parts.js";
import { BARE, hasPart, type Pass, type Recipe, type Rule } from "./rules.js";

/** It cuts a paragraph before any has a label or a role, and so can ask for neither. */
export function cutsFirst(rule: Rule): boolean {
  const { is, label, look, where, after, before } = rule;
  return (
    hasPart(rule) && (is === "leader" || (is === "furniture" && !(label ?? look ?? where ?? after ?? before)))
  );
}

/** A page's lines as a recipe's rules see them. */
export class RuledPage implements Setting {
  lines: readonly Line[];
  evidence: Evidence;
  sectionWord = "";
  readonly navigation: ReadonlySet<Line>;
  readonly quoted: ReadonlySet<Line>;
  readonly passes: Set<Pass>;
  /** After the rules that cut them. */
  readonly paragraphs: readonly Paragraph[];
  /** The rules that have fitted anything. */
  readonly used = new Set<Rule>();
  readonly #conditions = new Map<Rule, Conditions>();
  readonly #trials = new Map<Rule, Uint8Array>();
  #usualSize: number | undefined;

  constructor(
    readonly page: Page,
    { rules, passes }: Recipe,
    readonly ledger: Ledger,
    private readonly onTry: (rule: Rule) => void = () => {},
  ) {
    this.passes = new Set(passes);
    const cutting = this.serving(rules).filter(({ rule }) => cutsFirst(rule));
    const paragraphs =
      cutting.length === 0 ? page.paragraphs : page.paragraphs.flatMap((each) => this.#cut(each, cutting));
    this.paragraphs = paragraphs;
    // The passes would take a menu for law or for a contents list. Rules may still claim its lines.
    const menus = navigationIn(paragraphs);
    this.evidence = evidenceIn(paragraphs, menus, page.anchors, ledger, this.passes);
    this.navigation = new Set(toLines([...menus]));
    this.quoted = this.evidence.quoted;
    this.lines = this.#merged();
  }

  get usualSize(): number {
    this.#usualSize ??= commonestSize(this.page.paragraphs);
    return this.#usualSize;
  }

  conditionsOf(rule: Rule): Conditions {
    const known = this.#conditions.get(rule) ?? new Conditions(rule, this.page.selection, this.onTry);
    this.#conditions.set(rule, known);
    return known;
  }

  /** For each line: 0 until a rule is tried on it, then 1 if it fits and 2 if not. */
  trialsOf(rule: Rule): Uint8Array {
    const known = this.#trials.get(rule) ?? new Uint8Array(this.lines.length);
    this.#trials.set(rule, known);
    return known;
  }

  serving(rules: readonly Rule[]): Conditions[] {
    const serving = rules.map((rule) => this.conditionsOf(rule)).filter(({ serves }) => serves);
    const leading = serving.find(({ rule }) => rule.is === "leader")?.rule;
    if (leading) this.sectionWord = wordOf(leading.label ?? BARE);
    return serving;
  }

  /** Puts back the lists that turn out to be no contents of these sections, and says whether there were any. */
  confirmContents(leaders: readonly Leader[]): boolean {
    const before = this.evidence.lists.length;
    if (before === 0) return false;
    this.evidence = confirmContents(this.evidence, leaders, this.ledger);
    this.lines = this.#merged();
    this.#trials.clear();
    return this.evidence.lists.length < before;
  }

  #merged(): Line[] {
    const lines = [...this.evidence.lines, ...this.navigation];
    return renumbered(
      this.navigation.size > 0 ? lines.sort((a, b) => a.paragraph.index - b.paragraph.index) : lines,
    );
  }

  #cut(given: Paragraph, rules: readonly Conditions[]): Paragraph[] {
    const reached = (paragraph: Paragraph, role: Rule["is"]): ReturnType<Conditions["rangesIn"]> =>
      rules.flatMap((each) => {
        const ranges = each.rule.is === role && each.fitsParagraph(paragraph) ? each.rangesIn(paragraph) : [];
        if (ranges.length > 0) this.used.add(each.rule);
        return ranges;
      });
    const furniture = reached(given, "furniture");
    const paragraph = withoutRanges(given, furniture);
    if (!paragraph) {
      this.ledger.mark(given, "skipped", "all of it is furniture");
      return [];
    }
    for (const [from, to] of furniture) this.ledger.excuse(given, from, to);
    const starts = [...new Set([0, ...reached(paragraph, "leader").map(([from]) => from)])].sort(
      (a, b) => a - b,
    );
    return starts.length === 1
      ? [paragraph]
      : starts.flatMap((from, i) => sliceParagraph(paragraph, from, starts[i + 1]));
  }
}
