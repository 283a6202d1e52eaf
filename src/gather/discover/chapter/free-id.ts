import type { Section } from "../../../model/chapter.js";
import type { Provision } from "../../../model/wording.js";

/** Two pages can give one id. The later section takes another, and so do its pinpoints. */
export function withFreeId(section: Section, ids: Set<string>): Section {
  let id = section.id;
  for (let copy = 2; ids.has(id); copy++) id = `${section.id}_${copy}`;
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
