import { diffArrays } from "diff";
import { PageError } from "../../model/errors.js";
import { excerpt } from "../scraper/reading.js";
import { lettersOf, type Revision, wordsOf } from "./revisions.js";

const MANY_SECTIONS = 3;
/** Fewer words than this recur by chance in a large code, and one term for another is an ordinary amendment. */
const PHRASE = 4;
/** Past this, a section counts as rewritten. */
const MOST_EDITS = 400;

/** A run of words that one section gained or lost. */
export interface Edit {
  /** The same for edits that differ only in their numbers, or in where the comparison began them. */
  key: string;
  description: string;
  isCredited: boolean;
  /** It is too long, or stands too far apart, to recur in another chapter by chance. */
  isDistinct: boolean;
  /** A phrase after the last law of a page, which is where a site's foot would be. */
  isAtFoot: boolean;
}

/** A new edition's editors mend terms and references with no credit, so there only what stands apart counts. */
export function editsOf(revision: Revision, isNewEdition: boolean): Edit[] {
  const { was, is, isReworded, isCredited, endsPage } = revision;
  if (!isReworded) return [];
  const [old, words] = [was, is].map((text) => text.split(/\s+/).filter(lettersOf)) as [string[], string[]];
  const parts = diffArrays(old.map(lettersOf), words.map(lettersOf), { maxEditLength: MOST_EDITS }) ?? [];
  const edits = new Map<string, Edit>();
  let [inOld, inNew] = [0, 0];
  for (const [at, { added, removed, count }] of parts.entries()) {
    const run = (added ? words.slice(inNew, inNew + count) : old.slice(inOld, inOld + count)).join(" ");
    if (!added) inOld += count;
    if (!removed) inNew += count;
    if (!(added || removed) || !/\p{L}{2}/u.test(run)) continue;
    const isPhrase = count >= PHRASE;
    const replaces = parts[at - 1]?.removed || parts[at + 1]?.added;
    const isLast = at === parts.length - 1;
    const isApart = `\n${added ? is : was}\n`.includes(`\n${run}\n`) || (isPhrase && isLast && !replaces);
    if ((replaces && !isPhrase) || (isNewEdition && !isApart)) continue;
    const key = `${added} ${wordsOf(run.replace(/\d+/g, "0")).sort().join(" ")}`;
    edits.set(key, {
      key,
      description: `${excerpt(run)} ${added ? "was added to" : "was taken from"}`,
      isCredited,
      isDistinct: isPhrase || isApart,
      isAtFoot: isPhrase && isLast && endsPage && !replaces,
    });
  }
  // The copy lets go of the chapter that these strings are slices of.
  return structuredClone([...edits.values()]);
}

/** The fault of each edit that many sections share with no new credit, by its key. */
export function alikeFaults(edits: readonly Edit[]): Map<string, PageError> {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits.filter(({ isCredited }) => !isCredited)) {
    const group = groups.get(edit.key);
    if (group) group.push(edit);
    else groups.set(edit.key, [edit]);
  }
  const faults = new Map<string, PageError>();
  for (const [key, group] of groups) {
    if (group.length < MANY_SECTIONS && group.filter(({ isAtFoot }) => isAtFoot).length < 2) continue;
    const message = `${group[0]?.description} ${group.length} sections alike, and no new credit accounts for it`;
    faults.set(key, new PageError("same-change", message));
  }
  return faults;
}
