import type { Chapter } from "../../model/chapter.js";
import type { PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { alikeFaults, type Edit, editsOf } from "../../read/guards/alike.js";
import { damageFault } from "../../read/guards/damage.js";
import { isNotice, noticeFault } from "../../read/guards/notices.js";
import { listOf, revisionsOf } from "../../read/guards/revisions.js";
import type { Candidate } from "./candidate.js";

export function acceptable({ code, message }: PageError, number: string): PageError {
  return new PageError(code, `${message}; if that is right, use --accept ${number}`);
}

/** Judges whether each change of one run is the law's or the site's, alone and beside the others. */
export class Suspects {
  readonly #edits = new Map<string, Edit[]>();
  readonly #warnings = new Map<string, string>();

  faultOf({ bytes, digest, hasNotice }: Candidate, before: PageDocument | undefined): PageError | undefined {
    const published = before?.kind === "chapter" ? before : undefined;
    if (!published && !hasNotice) return undefined;
    const now: Chapter = JSON.parse(new TextDecoder().decode(bytes));
    const notice = now.sections.find(
      (section) => isNotice(section) && !published?.sections.some(({ id }) => id === section.id),
    );
    if (notice) return noticeFault(notice);
    if (!published) return undefined;

    const revisions = revisionsOf(published, now);
    const isNewEdition = published.edition !== null && (now.edition ?? 0) > published.edition;
    const edits = revisions.flatMap((each) => editsOf(each, isNewEdition));
    this.#edits.set(
      digest.number,
      edits.filter(({ isDistinct }) => isDistinct),
    );
    const printsCredits =
      now.sections.filter(({ history }) => history.length > 0).length * 2 > now.sections.length;
    const uncredited = revisions
      .filter((each) => each.isReworded && !each.isCredited && (printsCredits || each.now.history.length > 0))
      .map((each) => each.now.id);
    if (uncredited.length > 0)
      this.#warnings.set(
        digest.number,
        `chapter ${digest.number}: the wording of ${listOf(uncredited)} changed with no new credit`,
      );
    return damageFault(published, now, revisions) ?? [...alikeFaults(edits).values()][0];
  }

  warningOf(number: string): string | undefined {
    return this.#warnings.get(number);
  }

  /** Whether chapters still to come could show its change to be the site's. */
  isInDoubt(number: string): boolean {
    return Boolean(this.#edits.get(number)?.length);
  }

  /** By chapter, the changes that many sections of the whole run share. */
  sharedFaults(): Map<string, PageError> {
    const faults = alikeFaults([...this.#edits.values()].flat());
    const byChapter = new Map<string, PageError>();
    for (const [number, edits] of this.#edits) {
      const fault = edits.map(({ key }) => faults.get(key)).find(Boolean);
      if (fault) byChapter.set(number, acceptable(fault, number));
    }
    return byChapter;
  }
}
