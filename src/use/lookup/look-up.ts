import type { Section } from "../../model/chapter.js";
import { CatchlineError } from "../../model/errors.js";
import type { Warning } from "../../model/primitives.js";
import type { Provision, Wording } from "../../model/wording.js";
import { escapeText } from "../../read/page/simple-html.js";
import type { Dataset } from "../../store/dataset/read.js";
import { ambiguousNumber, numberKey, splitChapter, type TypedCitation } from "./citation.js";
import { chooseText } from "./in-force.js";
import { allProvisions, provisionLines } from "./provisions.js";

/** A section, or one provision of it, with all that a reader must be told about it. */
export interface Passage extends Pick<Wording, "text" | "provisions" | "history"> {
  /** The section's id, with the pinpoint if one was asked for. */
  id: string;
  section_id: string;
  number: string | null;
  url: string | null;
  name: string | null;
  chapter_number: string | null;
  edition: number | null;
  status: Section["status"];
  renumbered_from: string | null;
  renumbered_to: string[];
  operative_from: string | null;
  operative_until: string | null;
  remarks: string[];
}

/** A section with the audit's warnings about it. */
interface FoundSection {
  section: Section;
  warnings: Warning[];
}

export function lookUp(
  dataset: Dataset,
  { number, labels }: TypedCitation,
  day: string | undefined,
): Passage {
  const cited = findSection(dataset, number);
  if (!cited) {
    const [, [now] = []] =
      Object.entries(dataset.redirects()).find(([old]) => numberKey(old) === numberKey(number)) ?? [];
    const moved = now && findSection(dataset, now);
    if (!moved) throw new CatchlineError("not-found", `${dataset.directory} has no section ${number}`);
    const passage = passageOf(moved.section, moved.warnings, labels, day);
    const remarks = [`${number} was renumbered ${now}.`, ...passage.remarks];
    return { ...passage, renumbered_from: number, remarks };
  }
  const remarks: string[] = [];
  const { section, warnings } = followRenumbering(dataset, cited, remarks);
  const passage = passageOf(section, warnings, labels, day);
  const renumbered_from = section === cited.section ? null : cited.section.id;
  return { ...passage, renumbered_from, remarks: [...remarks, ...passage.remarks] };
}

/** A section as it stands, without following it to another number. */
export function passageOf(
  section: Section,
  warnings: readonly Warning[],
  labels: readonly string[],
  day: string | undefined,
): Passage {
  const remarks: string[] = [];
  const chosen = chooseText(section, day);
  const wording = chosen.version ?? section;
  const isCurrent = section.status === "current";
  if (!isCurrent && section.status !== "renumbered") {
    remarks.push(`${section.id} is ${section.status === "former" ? "no longer law" : section.status}.`);
  }
  const provision =
    isCurrent && labels.length > 0 ? findProvision(section.id, wording.provisions, labels) : undefined;

  remarks.push(...warnings.map(({ message }) => `The audit warns: ${message}`));
  if (provision && /<(?:s|su[pb])>/.test(wording.text)) {
    remarks.push(`Struck or raised characters show only in the whole of ${section.id}.`);
  }
  return {
    id: provision?.id ?? section.id,
    section_id: section.id,
    number: section.number,
    url: section.url ?? null,
    name: wording.name ?? section.name,
    chapter_number: section.chapter_number,
    edition: section.edition,
    status: section.status,
    renumbered_from: null,
    renumbered_to: section.renumbered_to,
    operative_from: wording.operative_from,
    operative_until: wording.operative_until,
    remarks: [...remarks, ...chosen.remarks],
    text: provision ? provisionHtml(provision) : wording.text,
    provisions: provision ? [provision] : wording.provisions,
    history: wording.history,
  };
}

function findSection(dataset: Dataset, cited: string): FoundSection | undefined {
  const { id, chapter: named } = splitChapter(numberKey(cited));
  const all = dataset.index.chapters.map(({ number }) => number);
  const own = all.filter((number) => numberKey(number) === (named ?? /^(.+)\./.exec(id)?.[1]));
  const found = (own.length > 0 || named ? own : all).flatMap((number) => {
    const { sections = [], warnings = [] } = dataset.chapter(number) ?? {};
    const byId = sections.filter((section) => numberKey(section.id) === id);
    const matches =
      byId.length > 0 ? byId : sections.filter((section) => numberKey(section.number ?? "") === id);
    return matches.map((section) => ({
      section,
      warnings: warnings.filter(({ place }) => place === section.id),
    }));
  });
  if (found.length < 2) return found[0];
  throw ambiguousNumber(
    cited,
    found.map(({ section }) => `${section.chapter_number}/${section.id}`),
  );
}

function followRenumbering(dataset: Dataset, found: FoundSection, remarks: string[]): FoundSection {
  const cited = found.section;
  if (cited.status !== "renumbered") return found;
  const redirects = dataset.redirects();
  const ends =
    cited.number !== null && Object.hasOwn(redirects, cited.number) ? redirects[cited.number] : undefined;
  const [end] = ends ?? [];
  const target = end && ends?.length === 1 ? findSection(dataset, end) : undefined;
  const numbers = (ends ?? cited.renumbered_to).join(" and ");
  const isMissing = !target && ends?.length === 1;
  remarks.push(`${cited.id} was renumbered ${numbers}${isMissing ? ", which is not in this dataset" : ""}.`);
  return target ?? found;
}

function findProvision(id: string, provisions: readonly Provision[], labels: readonly string[]): Provision {
  const wanted = id + labels.map((label) => `(${label})`).join("");
  const all = allProvisions(provisions);
  const loosely = all.filter((provision) => provision.id?.toLowerCase() === wanted.toLowerCase());
  const found =
    loosely.find((provision) => provision.id === wanted) ?? (loosely.length === 1 ? loosely[0] : undefined);
  if (found) return found;
  const parent = all.findLast((provision) => provision.id && wanted.startsWith(provision.id));
  const known = (parent?.provisions ?? provisions).flatMap(({ label }) => label ?? []).join(" ");
  throw new CatchlineError(
    "not-found",
    `there is no ${wanted}: ${parent?.id ?? id} has ${known || "no subdivisions"}`,
  );
}

function provisionHtml(provision: Provision): string {
  return provisionLines([provision])
    .map((line) => `<p>${escapeText(line)}</p>`)
    .join("");
}
