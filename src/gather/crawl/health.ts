import { CatchlineError } from "../../model/errors.js";
import { isLasting } from "../fetch/faults.js";
import type { Outcome } from "./take-page.js";

const GIVE_UP_AFTER = { unreachable: 5, unusable: 15, vanished: 10 };

/** Ends a run early when page after page fails in the same way. */
export class SiteHealth {
  readonly #inARow = { unreachable: 0, unusable: 0 };
  #vanished = 0;
  #hasAnswered = false;

  /** A known chapter is not found. That ends the run only while no chapter at all has been. */
  recordVanished(): void {
    if (this.#hasAnswered || ++this.#vanished < GIVE_UP_AFTER.vanished) return;
    throw new CatchlineError(
      "site-down",
      `the site seems to be down or to have moved: the first ${this.#vanished} known chapters all give 404; if they are really gone, name them with --accept`,
    );
  }

  record(outcome: Outcome, reason: string | undefined): void {
    const inARow = this.#inARow;
    // A 404 proves nothing: a server can answer that while every real page fails.
    if (outcome === "absent" || outcome === "empty") return;
    this.#hasAnswered ||= outcome === "good" || outcome === "held";
    if (outcome !== "unreachable") inARow.unreachable = 0;
    if (outcome === "good") inARow.unusable = 0;
    if (outcome === "good" || outcome === "held" || ++inARow[outcome] < GIVE_UP_AFTER[outcome]) return;
    const what = outcome === "unreachable" ? "could not be fetched" : "gave no chapter";
    if (isLasting(reason ?? ""))
      throw new CatchlineError("network", `${inARow[outcome]} pages in a row ${what}: ${reason}`);
    throw new CatchlineError(
      "site-down",
      `the site seems to be down: ${inARow[outcome]} pages in a row ${what} (${reason})`,
    );
  }
}
