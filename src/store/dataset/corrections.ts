import type { DatasetIndex, Provenance } from "../../model/dataset-index.js";
import type { DocumentKind } from "../../model/document.js";
import { isSameReader } from "./provenance.js";

/** How much of the difference between two files is the law's. The rest is corrections. */
export type Cause = Omit<NonNullable<Provenance["corrects"]>[number], "hash">;

export const ONLY_CORRECTED: Cause = { same_law: true, changed: [], uncertain: false };

export interface Listed {
  hash: string;
  provenance?: Provenance | undefined;
}

export function listedIn(
  index: DatasetIndex | undefined,
  kind: DocumentKind,
  number: string,
): Listed | undefined {
  const entries = index?.[kind === "chapter" ? "chapters" : "annotations"];
  return entries?.find((entry) => entry.number === number);
}

/** `undefined` if one reader read both files; "unknown" if two did, and nothing tells their share from the law's. */
export function causeBetween(before?: Listed, after?: Listed): Cause | "unknown" | undefined {
  if (!before || !after || before.hash === after.hash) return undefined;
  const [old, now] = [before.provenance, after.provenance];
  const recorded =
    now?.corrects?.find(({ hash }) => hash === before.hash) ??
    old?.corrects?.find(({ hash }) => hash === after.hash);
  if (recorded) return recorded;
  if (isSameReader(old, now)) return undefined;
  if (old?.pages === now?.pages) return ONLY_CORRECTED;
  return now?.by_law_from === before.hash ? undefined : "unknown";
}

interface Labelled {
  change: string;
  uncertain?: boolean | undefined;
  sections: { id: string; change: string }[];
}

/** A comparison of two files, with what the law did not change called "corrected". */
export function withCause<T extends Labelled>(diff: T, cause: Cause | "unknown" | undefined): T {
  if (!cause || diff.change === "none") return diff;
  if (cause === "unknown") return { ...diff, uncertain: true };
  const changed = new Set(cause.changed);
  return {
    ...diff,
    ...(cause.same_law && { change: "corrected" }),
    ...(cause.uncertain && { uncertain: true }),
    sections: diff.sections.map((each) => (changed.has(each.id) ? each : { ...each, change: "corrected" })),
  };
}
