import type { Chapter, Section } from "../../../model/chapter.js";
import type { Provision } from "../../../model/wording.js";

const LEVELS = [
  ["subsection", "subsec"],
  ["paragraph", "para"],
  ["subparagraph", "subpara"],
  ["clause", "cl"],
  ["subclause", "subcl"],
] as const;

/** The element and the `eId` prefix of a provision that has `depth` labelled ones above it. */
export const levelAt = (depth: number): readonly [string, string] => LEVELS[depth] ?? ["point", "point"];

export const eIdPart = (number: string): string =>
  number.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "nn";

/** The `eId`s of one file. */
export class Ids {
  readonly #taken = new Set<string>();
  readonly #named = new Map<Section | Provision, string>();
  /** By pinpoint, for the sections' main texts. */
  readonly targets = new Map<string, string>();

  constructor({ sections }: Chapter) {
    for (const section of sections) {
      const eId = this.claim(`sec_${eIdPart(section.id)}`);
      this.#named.set(section, eId);
      this.targets.set(section.id, eId);
      this.name(section.provisions, eId, this.targets);
    }
  }

  of(part: Section | Provision): string | undefined {
    return this.#named.get(part);
  }

  claim(wanted: string): string {
    let eId = wanted;
    for (let n = 2; this.#taken.has(eId); n++) eId = `${wanted}_${n}`;
    this.#taken.add(eId);
    return eId;
  }

  name(provisions: readonly Provision[], parent: string, targets: Map<string, string>, depth = 0): void {
    for (const provision of provisions) {
      const { id, label } = provision;
      const eId = label ? this.claim(`${parent}__${levelAt(depth)[1]}_${eIdPart(label)}`) : parent;
      if (label) this.#named.set(provision, eId);
      if (id && !targets.has(id)) targets.set(id, eId);
      this.name(provision.provisions, eId, targets, label ? depth + 1 : depth);
    }
  }
}
