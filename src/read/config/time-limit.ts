import { createContext, Script } from "node:vm";
import { codeOf, PageError } from "../../model/errors.js";
import type { Page } from "../page/page.js";

/** Some twenty times what the slowest sound page takes. */
const MS = { anyPage: 3000, eachParagraph: 2 };
const MOST_TRIES = 2;

let sandbox: { script: Script; context: { work?: () => unknown } } | undefined;

/**
 * Stops a config's patterns and selectors when they take too long over a page. Only `vm` can
 * interrupt a pattern. After two such pages the rest are refused at once, so that a run ends.
 */
export class TimeLimit {
  readonly #faults: PageError[] = [];

  /** A page with less wording than `unwatched` goes without the watch, which costs a thread each time. */
  constructor(private readonly unwatched = 0) {}

  run<T>({ paragraphs }: Page, work: () => T, culprit: () => string): T {
    if (this.#faults.length >= MOST_TRIES) throw this.#faults[0];
    if (paragraphs.reduce((sum, { text }) => sum + text.length, 0) < this.unwatched) return work();
    sandbox ??= { script: new Script("work()"), context: createContext({}) };
    const timeout = MS.anyPage + MS.eachParagraph * paragraphs.length;
    sandbox.context.work = work;
    try {
      return sandbox.script.runInContext(sandbox.context, { timeout });
    } catch (error) {
      if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      const advice = "a pattern with a repeat inside a repeat, such as (a+)+, can take for ever";
      this.#faults.push(new PageError("slow-rule", `${culprit()} was stopped as too slow; ${advice}`));
      throw this.#faults.at(-1);
    } finally {
      delete sandbox.context.work;
    }
  }
}
