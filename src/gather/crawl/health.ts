import { CatchlineError } from "../../model/errors.js";
import type { Outcome } from "./take-page.js";

const GIVE_UP_AFTER = { unreachable: 5, unusable: 15 };

/** Ends a run early when page after page fails in the same way. */
export class SiteHealth {
  readonly #inARow = { unreachable: 0, unusable: 0 };

  record(outcome: Outcome, reason: string | undefined): void {
    const inARow = this.#inARow;
    // A 404 proves nothing: a server can answer that while every real page fails.
    if (outcome === "absent" || outcome === "empty") return;
    if (outcome !== "unreachable") inARow.unreachable = 0;
    if (outcome === "good") inARow.unusable = 0;
    if (outcome === "good" || outcome === "held" || ++inARow[outcome] < GIVE_UP_AFTER[outcome]) return;
    const what = outcome === "unreachable" ? "could not be fetched" : "gave no chapter";
    throw new CatchlineError(
      "site-down",
      `the site seems to be down: ${inARow[outcome]} pages in a row ${what} (${reason})`,
    );
  }
}
