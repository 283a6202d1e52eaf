import type { Dataset } from "../../../store/dataset/read.js";
import { type Reach, withoutPinpoint } from "../../lookup/reach.js";
import { eIdPart, Ids } from "./ids.js";

const PLACES = new Map([
  ["ors", "us-or"],
  ["nrs", "us-nv"],
  ["oar", "us-or"],
  ["nh", "us-nh"],
  ["ri", "us-ri"],
]);

/** A work's IRI needs a date, and must outlast editions. No page says when its chapter was first made. */
export const UNKNOWN_DATE = "0001-01-01";

/** The IRIs of a dataset's chapters, and of what they cite. */
export class Iris {
  /** A dataset does not state its country, and "zz" is the code for an unknown one. */
  readonly country: string;
  readonly #code: string;
  /** `null` for a number that several chapters have. */
  readonly #homes = new Map<string, { chapter: string; eId: string } | null>();

  /** Reads every chapter once, since a number does not always say which chapter holds it. */
  constructor(dataset: Dataset) {
    this.country = PLACES.get(dataset.index.source) ?? "zz";
    // A subtype that starts with a digit would be read as the date.
    const subtype = encodeURIComponent(dataset.index.source).replace(/^(?=\d)/, "code-");
    this.#code = `/akn/${this.country}/act/${subtype}`;
    for (const { number } of dataset.index.chapters) {
      const chapter = dataset.chapter(number);
      for (const [pinpoint, eId] of chapter ? new Ids(chapter).targets : []) {
        this.#homes.set(pinpoint, this.#homes.has(pinpoint) ? null : { chapter: number, eId });
      }
    }
  }

  work(chapter: string): string {
    return `${this.#code}/${UNKNOWN_DATE}/${encodeURIComponent(chapter)}`;
  }

  href({ kind, target }: Reach, ids: Ids): string | undefined {
    if (!target) return undefined;
    if (kind === "chapter" || kind === "chapter_range") return this.work(target);
    if (kind === "external") return `urn:catchline:external:${encodeURIComponent(target)}`;
    if (kind === "session_law") {
      const year = /\b(?:1[6-9]|20)\d\d\b/.exec(target)?.[0] ?? UNKNOWN_DATE;
      return `${this.#code}-session-law/${year}/${encodeURIComponent(eIdPart(target))}`;
    }
    // A provision that does not exist gives way to the nearest one above it.
    for (let at = target; at; at = at.slice(0, Math.max(0, at.lastIndexOf("(")))) {
      const own = ids.targets.get(at);
      if (own) return `#${own}`;
      const home = this.#homes.get(at);
      if (home) return `${this.work(home.chapter)}/!main~${home.eId}`;
    }
    // "nn" is the convention's word for a number that is not known.
    return `${this.work("nn")}/!main~sec_${eIdPart(withoutPinpoint(target))}`;
  }
}
