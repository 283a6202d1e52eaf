import type { Chapter } from "../../model/chapter.js";
import type { PageDocument } from "../../model/document.js";
import { PageError } from "../../model/errors.js";
import { alikeFaults, type Edit, editsOf } from "../../read/guards/alike.js";
import { damageFault, lostSheetFault } from "../../read/guards/damage.js";
import { isNotice, noticeFault } from "../../read/guards/notices.js";
import { listOf, type Revision, revisionsOf } from "../../read/guards/revisions.js";
import type { Candidate } from "./candidate.js";
import type { Cause } from "./corrections.js";

export function acceptable({ code, message }: PageError, number: string): PageError {
  return new PageError(code, `${message}; if that is right, use --accept ${number}`);
}

/** Judges whether each change of one run is the law's or the site's, alone and beside the others. */
export class Suspects {
  readonly #edits = new Map<string, Edit[]>();
  readonly #warnings = new Map<string, string>();

  /** `cause` is given if the reader is new, and `hasProvenance` if the index knows the old file's pages. */
  faultOf(
    { bytes, digest, hasNotice }: Candidate,
    before: PageDocument | undefined,
    cause: Cause | undefined,
    hasProvenance: boolean,
  ): PageError | undefined {
    const pagesDiffer = hasProvenance && cause?.uncertain;
    const published = before?.kind === "chapter" ? before : undefined;
    if (!published && !hasNotice) return undefined;
    const now: Chapter = JSON.parse(new TextDecoder().decode(bytes));
    const notice = now.sections.find(
      (section) => isNotice(section) && !published?.sections.some(({ id }) => id === section.id),
    );
    if (notice && (!cause?.same_law || pagesDiffer)) return noticeFault(notice);
    if (!published) return undefined;

    const all = revisionsOf(published, now);
    // A correction changes many sections alike, and no credit with them. But so does a notice on a new page.
    const isCorrection = ({ now, was, is }: Revision): boolean =>
      cause !== undefined && !cause.changed.includes(now.id) && !(pagesDiffer && is.length > was.length);
    const revisions = all.filter((each) => !isCorrection(each));
    // A sheet is no part of a page's fingerprint. Release 1.0.0 did not record the missing ones.
    const sheetFault = hasProvenance || !cause ? lostSheetFault(published, now, all) : undefined;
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
    return sheetFault ?? damageFault(revisions) ?? [...alikeFaults(edits).values()][0];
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
