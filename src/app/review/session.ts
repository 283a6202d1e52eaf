/** The corrections of one review, each with the recipe that it led to. Nothing is written until it is saved. */
import { pinPages } from "../../gather/teach/pins.js";
import { withExamples } from "../../gather/teach/recipe-file.js";
import { UsageError } from "../../model/errors.js";
import { type ScraperConfig, scraperFromConfig } from "../../read/config/scraper.js";
import { configText } from "../../read/config/text.js";
import { relearn, unmetExamples } from "../../read/learn/teach.js";
import type { Example, Rule } from "../../read/recipe/rules.js";
import { readIfPresent } from "../../store/disk/read.js";
import { writeAtomically } from "../../store/disk/write.js";
import { type Inspection, inspect } from "../inspect/inspection.js";
import { ruleFor } from "./own-rules.js";
import { MarkedPage, type Statement } from "./statements.js";
import type { Subject } from "./subject.js";

export interface Step {
  config: ScraperConfig;
  pages: Inspection[];
  /** All that has been said so far, the newest last. */
  statements: Statement[];
  /** What was said that stays as it is: the examples of false sections, and rules for lines outside any. */
  denials: Example[];
  ownRules: Rule[];
  unmet: string[];
}

export class Session {
  readonly steps: Step[];
  /** The pages as `auto` reads them. */
  readonly byAuto: Inspection[];
  /** The step that was last saved, with the files of its pins. */
  saved: { step: Step; pins: string[] } | undefined;
  #onDisk: string | undefined;

  constructor(
    readonly subject: Subject,
    private readonly fixtures: string,
  ) {
    const { config, pages, file } = subject;
    this.#onDisk = readIfPresent(file)?.toString();
    const auto = scraperFromConfig({ name: config.name });
    this.byAuto = pages.map(({ page }) => inspect(page, auto));
    const isRecipe = config.rules?.some(({ is }) => is === "leader");
    const first = isRecipe ? config : (relearn(config, pages) ?? { ...config, rules: undefined });
    this.steps = [this.#read(first, { statements: [], denials: [], ownRules: [] })];
  }

  get now(): Step {
    return this.steps.at(-1) as Step;
  }

  say(statement: Statement): void {
    const { pages, denials, ownRules } = this.now;
    const statements = [...this.now.statements, statement];
    const marked = this.#marked(statement.page, pages, statements);
    const isOutside = statement.is === "chapter" || marked.leaderOf(statement) === undefined;
    const denial = marked.denial(statement);
    const source = this.subject.pages[statement.page]?.page;
    const isRetracted = ({ page, number }: Example): boolean =>
      statement.is === "leader" &&
      marked.examples().some((each) => each.page === page && each.number === number);
    const said = {
      statements,
      denials: [...denials.filter((each) => !isRetracted(each)), ...denial],
      ownRules:
        source && isOutside && (denial.length === 0 || statement.is === "chapter")
          ? [ruleFor(statement, source), ...ownRules]
          : ownRules,
    };
    // Every example has a name, so the earlier ones must first take theirs from the new rule.
    const naming = statements.filter(({ is }) => is === "name" || is === "leader");
    const named =
      statement.is === "name" && naming.length < statements.length
        ? this.#learn({ ...said, statements: naming }, pages).pages
        : pages;
    this.steps.push(this.#learn(said, named));
  }

  undo(): void {
    if (this.steps.length > 1) this.steps.pop();
  }

  async save(): Promise<void> {
    const { file, pages, inputs, completed } = this.subject;
    const step = this.now;
    const config = await completed(step.config);
    const taught = pages.filter(
      ({ name }, i) => !step.pages[i]?.refused && config.examples?.some(({ page }) => page === name),
    );
    const pinned = await inputs(taught.map(({ name }) => name));
    if (readIfPresent(file)?.toString() !== this.#onDisk)
      throw new UsageError(
        `${file} was changed on disk during this review, so it was not overwritten. Move it aside and save again, or start the review again to build on it.`,
      );
    const text = configText(config);
    writeAtomically(file, text);
    this.#onDisk = text;
    this.saved = { step, pins: pinPages(pinned, scraperFromConfig(config), this.fixtures) };
  }

  #marked(page: number, readings: readonly Inspection[], statements: readonly Statement[]): MarkedPage {
    const own = statements.filter((each) => each.page === page);
    return new MarkedPage(this.subject.pages[page]?.name ?? "", readings[page] as Inspection, own);
  }

  #learn(said: Pick<Step, "statements" | "denials" | "ownRules">, readings: readonly Inspection[]): Step {
    const { config, pages } = this.subject;
    const spoken = [...new Set(said.statements.map(({ page }) => page))];
    const added = spoken.flatMap((page) => this.#marked(page, readings, said.statements).examples());
    const rules = [...said.ownRules, ...(config.rules ?? [])];
    const examples = withExamples(config.examples ?? [], [...added, ...said.denials]);
    const learned = relearn({ ...config, rules, examples }, pages);
    if (!learned)
      throw new UsageError("No rule finds a section yet. First pick a paragraph that starts one.");
    return this.#read(learned, said);
  }

  #read(config: ScraperConfig, said: Pick<Step, "statements" | "denials" | "ownRules">): Step {
    const { pages } = this.subject;
    const scraper = scraperFromConfig(config);
    return {
      ...said,
      config,
      pages: pages.map(({ page }) => inspect(page, scraper)),
      unmet: unmetExamples(config, config.examples ?? [], pages),
    };
  }
}
