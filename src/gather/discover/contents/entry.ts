import type { Level } from "../../../read/scraper/walk-plan.js";
import type { Caption } from "../links/caption.js";

/** One line of a contents list. */
export interface Entry extends Caption {
  /** A heading that only stands over other entries has none. */
  url: string | undefined;
  /** Entries of one family are one level of the code. */
  family: string;
  /** What the same page lists under it. */
  children: Entry[];
  level?: Level | undefined;
  /** It has no number, so it may be a preface or a form and not law. */
  isOptional?: boolean;
  /** The lines beside it in its list that did not become entries. */
  unfollowed?: Unfollowed[];
  /** Why it has no address, where its neighbours have. */
  unlinked?: Unfollowed;
}

export interface Unfollowed extends Caption {
  url: string | undefined;
  fate: "same" | "repealed" | "left-out" | "unreadable" | "unexplained";
  reason: string;
}

/** The way from the start page to an entry. */
export interface Trail {
  entries: readonly Entry[];
  /** The place and address of each link on those pages that was no entry. They are the site's menus. */
  menus: readonly ReadonlySet<string>[];
  /** Whether a page belongs to an entry already. */
  isTaken(key: string): boolean;
}

export function descendants(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...descendants(entry.children)]);
}
