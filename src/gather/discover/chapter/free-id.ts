import type { Section } from "../../../model/chapter.js";
import type { Provision } from "../../../model/wording.js";
import { captionOf } from "../links/caption.js";

/** "II" under Article II, and "II-A" under its Division A. */
function partOf(headings: readonly string[]): string {
  return headings
    .map(captionOf)
    .filter(({ word }) => word !== "title" && word !== "chapter")
    .flatMap(({ number, name }) => number || (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 4))
    .join("-");
}

/** Where numbers restart, the part goes first, as on one page. A count of repeats would shift with each new section. */
export function idChooser(
  sections: readonly Pick<Section, "number" | "headings">[],
): (section: Section) => string {
  const parts = new Map<string | null, string>();
  const restarts = sections.some(({ number, headings }) => {
    const part = partOf(headings);
    if (!parts.has(number)) parts.set(number, part);
    return number !== null && parts.get(number) !== part;
  });
  return ({ id, number, headings }) =>
    restarts && id === number ? [partOf(headings), id].filter(Boolean).join("-") : id;
}

/** Two pages can give one id. The later section takes another, and so do its pinpoints. */
export function withFreeId(section: Section, wanted: string, ids: Set<string>): Section {
  let id = wanted;
  for (let copy = 2; ids.has(id); copy++) id = `${wanted}_${copy}`;
  ids.add(id);
  if (id === section.id) return section;
  const moved = (provisions: readonly Provision[]): Provision[] =>
    provisions.map((each) => ({
      ...each,
      id: each.id && id + each.id.slice(section.id.length),
      provisions: moved(each.provisions),
    }));
  const rebased = <T extends string | null | undefined>(pinpoint: T): T | string =>
    pinpoint === section.id || pinpoint?.startsWith(`${section.id}(`)
      ? id + pinpoint.slice(section.id.length)
      : pinpoint;
  const relinked = <T extends { kind: string; target: string | null; through?: string | null | undefined }>(
    link: T,
  ): T =>
    link.kind === "chapter"
      ? link
      : { ...link, target: rebased(link.target), through: rebased(link.through) };
  return {
    ...section,
    id,
    provisions: moved(section.provisions),
    references: section.references?.map((each) => ({
      ...relinked(each),
      provision: rebased(each.provision),
    })),
    definitions: section.definitions?.map((each) => ({
      ...each,
      provision: rebased(each.provision),
      scope: each.scope.map(relinked),
    })),
    versions: section.versions.map((version) => ({ ...version, provisions: moved(version.provisions) })),
  };
}
