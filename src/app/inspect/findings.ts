/** What a person should look at on some pages, gathered by kind so that each kind is seen once. */
import type { Section } from "../../model/chapter.js";
import type { Warning } from "../../model/primitives.js";
import { remedyFor } from "../../model/remedies.js";
import { type Label, readLabels } from "../../read/language/labels/label.js";
import { differences, INCIDENTAL } from "../../read/learn/differences.js";
import { groupBy, largestGroups, share } from "../../read/lines/tally.js";
import { templateOf } from "../../read/lines/text.js";
import { type Block, blocksOf, startOf } from "./blocks.js";
import type { InspectedParagraph, Inspection } from "./inspection.js";
import { marksOf, wordsIn } from "./marks.js";

export interface Place {
  /** Which of the pages. */
  page: number;
  /** The paragraph where it starts. What concerns the whole page has none. */
  at: number | undefined;
  says: string;
}

export interface Finding {
  kind: string;
  remedy: string | undefined;
  places: Place[];
}

type Found = Place & Pick<Finding, "kind" | "remedy">;

const MOST = 0.8;
const MOST_LAYOUTS = 12;
const IF_WRONG = "If it is misread, correct it in catchline review.";
const LEFT_OUT: Record<string, string> = {
  skipped: "Left out",
  navigation: "Left out as the site's",
  contents: "Left out as a contents list",
  "front-matter": "Kept above the sections",
  "back-matter": "Kept below the sections",
};

const gathered = (found: readonly Found[]): Finding[] =>
  [...groupBy(found, ({ kind }) => kind)].map(([kind, places]) => ({
    kind,
    remedy: places[0]?.remedy,
    places,
  }));

/** `others` are the same pages as `auto` reads them, where the first reading is a recipe's. */
export function doubtsIn(pages: readonly Inspection[], others: readonly Inspection[] = []): Finding[] {
  const warned = pages.flatMap(warnings);
  const isSlight = ({ kind }: Found): boolean => INCIDENTAL.has(kind.replace("Warning: ", ""));
  return gathered([
    ...pages.flatMap(({ fault }, page) =>
      fault
        ? {
            page,
            at: undefined,
            says: fault.message,
            kind: "Refused or held back",
            remedy: remedyFor(fault.code),
          }
        : [],
    ),
    ...warned.filter((each) => !isSlight(each)),
    ...pages.flatMap((each, page) => (others[page] ? disagreements(each, others[page], page) : [])),
    ...unusualSections(pages),
    ...warned.filter(isSlight),
  ]);
}

function warnings(inspection: Inspection, page: number): Found[] {
  const roleless = inspection.refused ? [] : inspection.paragraphs.filter(({ role }) => role === "none");
  return [
    ...(inspection.document?.warnings ?? []).map((warning) => ({
      page,
      at: startOfFault(warning, inspection),
      says: warning.message,
      kind: `Warning: ${warning.code}`,
      remedy: remedyFor(warning.code),
    })),
    ...roleless.map(({ paragraph }) => ({
      page,
      at: paragraph.index,
      says: "no rule took this paragraph",
      kind: "Paragraphs with no role",
      remedy: IF_WRONG,
    })),
  ];
}

/** A lost section is missed at the next one, but its fault starts where its own number is printed. */
function startOfFault({ code, place, message }: Warning, { paragraphs }: Inspection): number | undefined {
  const given = /^paragraph (\d+)$/.exec(place);
  const placed = given
    ? Number(given[1]) - 1
    : paragraphs.find(({ starts }) => starts === place)?.paragraph.index;
  if (given || !/section|contents/.test(code)) return placed;
  const named = new Set(`${place} ${message}`.split(/[.,;:"]*\s"?|[.,;:"]+$/));
  const lost = paragraphs.findLast(
    (each) => isInside(each) && named.has(readLabels(each.paragraph)[0]?.number ?? "\n"),
  );
  return lost?.paragraph.index ?? placed;
}

const isInside = ({ role }: InspectedParagraph): boolean => /^(?:text|note|credit|back-matter)$/.test(role);

function disagreements(own: Inspection, other: Inspection, page: number): Found[] {
  const starts = new Map(
    [other, own].flatMap(({ paragraphs }) =>
      paragraphs.map(({ starts, paragraph }) => [starts, paragraph.index] as const),
    ),
  );
  return differences(other.document, own.document).map(({ id, what, after }) => ({
    page,
    at: starts.get(id),
    says:
      what === "the start"
        ? `only ${after ? "the recipe" : "auto"} starts section ${id} here`
        : `auto reads ${what} of ${id} otherwise`,
    kind: `The recipe and auto disagree on ${what} of a section`,
    remedy: "After a correction, that is as it should be. Otherwise see which is right.",
  }));
}

const shapeOf = (label: Label | undefined): string | undefined =>
  label && (label.word || label.key.length > 1)
    ? `${label.word} ${label.word || label.key.length}`
    : undefined;

function unusualSections(pages: readonly Inspection[]): Found[] {
  const all = pages.flatMap((each, page) =>
    blocksOf(each).flatMap((block) =>
      block.section?.status === "current" ? { page, block, section: block.section } : [],
    ),
  );
  const found = (page: number, at: number, kind: string, { id }: Section): Found => ({
    page,
    at,
    kind,
    says: `in section ${id}`,
    remedy: IF_WRONG,
  });
  const traits: [string, (section: Section) => boolean][] = [
    ["wording", ({ provisions }) => provisions.length > 0],
    ["name", ({ name }) => name !== null],
    ["credit", ({ history }) => history.length > 0],
  ];
  const lacking = traits.flatMap(([trait, has]) =>
    share(all, ({ section }) => has(section)) < MOST
      ? []
      : all
          .filter(({ section }) => !has(section))
          .map(({ page, block, section }) =>
            found(page, startOf(block), `No ${trait}, unlike most sections`, section),
          ),
  );
  const labelAt = (each: InspectedParagraph | undefined): Label | undefined =>
    each && readLabels(each.paragraph)[0];
  const shapes = all.map(({ block }) => shapeOf(labelAt(block.paragraphs.find(({ starts }) => starts))));
  const usual = largestGroups(shapes, (shape) => shape)[0]?.[0];
  const hidden = all.flatMap(({ page, block, section }) =>
    block.paragraphs
      .filter((each) => usual && each.role === "text" && shapeOf(labelAt(each)) === usual)
      .map(({ paragraph }) => found(page, paragraph.index, "Law that opens as a section does", section)),
  );
  return [...hidden, ...lacking];
}

/** All wording that is in no section, by the rule that put it there. Lines that differ only in their figures count once. */
export function leftOutOf(pages: readonly Inspection[]): Finding[] {
  const found = pages.flatMap(({ paragraphs, drafts, excused, refused }, page) => {
    let section = -1;
    return (refused ? [] : paragraphs).flatMap((each) => {
      const { paragraph, role, rule, starts } = each;
      const { index: at, text } = paragraph;
      if (starts) section++;
      const place = { page, at, remedy: undefined };
      if (LEFT_OUT[role]) return { ...place, says: text, kind: `${LEFT_OUT[role]}: ${rule}` };
      const marks = excused.has(at) ? marksOf(each, drafts[section]) : [];
      const cut = marks.includes("furniture")
        ? wordsIn(paragraph).filter((_, i) => marks[i] === "furniture")
        : [];
      const says = cut.map(({ printed }) => printed).join("");
      return says ? { ...place, says, kind: "Cut out of paragraphs" } : [];
    });
  });
  return gathered(found).map((finding) => ({
    ...finding,
    places: [...groupBy(finding.places, ({ says }) => templateOf(says)).values()].map(([first, ...like]) => ({
      ...(first as Place),
      says: `${first?.says}${like.length > 0 ? ` (and ${like.length} like it)` : ""}`,
    })),
  }));
}

/** One section for each way in which sections are set, the commonest first. */
export function layoutsOf(pages: readonly Inspection[]): Finding[] {
  const layoutOf = ({ paragraphs }: Block): string =>
    `${[...new Set(paragraphs.map(({ role, paragraph }) => `${role} ${paragraph.tag} ${role === "text" ? "" : paragraph.className}`))].sort()}`;
  const all = pages.flatMap((each, page) =>
    blocksOf(each).flatMap((block) => (block.section ? { page, block } : [])),
  );
  return largestGroups(all, ({ block }) => layoutOf(block))
    .slice(0, MOST_LAYOUTS)
    .map((same, i) => ({
      kind: `Layout ${i + 1}: ${same.length} of ${all.length} sections`,
      remedy: undefined,
      places: same.slice(0, 1).map(({ page, block }) => ({ page, at: startOf(block), says: "" })),
    }));
}
