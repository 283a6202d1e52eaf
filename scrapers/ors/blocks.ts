import { groupWith } from "../../src/sequence/index.js";
import { enclosingTable, isLongRule, type Mark, type Paragraph, type Role } from "../../src/toolkit.js";
import { creditEnding } from "./credit.js";
import { looksLikeHeading } from "./headings.js";
import { findLeader, type Leader, mayBeLeader } from "./leaders.js";

/** A leader with the paragraphs up to the next. What precedes the first leader has none. */
export interface Block {
  leader: Leader | undefined;
  paragraph: Paragraph;
  following: Paragraph[];
}

const ROLES: Record<Leader["kind"], Role> = {
  section: "section",
  stub: "section",
  version: "version",
  note: "note",
  uncodified: "uncodified",
};

export function groupBlocks(
  body: readonly Paragraph[],
  listed: ReadonlyMap<string, string>,
  mark: Mark,
): Block[] {
  const leaders = findLeaders(body, listed, mark);
  const groups = groupWith(body, (paragraph) => leaders.has(paragraph), { keepLeading: true });
  return [...groups].map((group) => {
    const leader = leaders.get(group[0]);
    return { leader, paragraph: group[0], following: leader ? group.slice(1) : group };
  });
}

function findLeaders(
  body: readonly Paragraph[],
  listed: ReadonlyMap<string, string>,
  mark: Mark,
): Map<Paragraph, Leader> {
  const leaders = new Map<Paragraph, Leader>();
  const seen = new Set<string>();
  const pageHasBold = body.some(({ text, runs }) => /^\d/.test(text) && runs.some((run) => run.style.bold));
  const formGoesOn = formsGoingOn(body);
  let open: Leader["kind"] | undefined;
  let afterClose = true;
  let inForm = false;
  /** The last paragraph of a table that is part of a record's wording. */
  let tableEnd = -1;

  body.forEach((paragraph, i) => {
    const { text } = paragraph;
    const inNote = open === "note" || open === "uncodified";
    const table = paragraph.container && enclosingTable(paragraph);
    if (table?.first === paragraph.index && open && (!afterClose || open === "note")) {
      tableEnd = Math.max(tableEnd, table.last);
    }
    const isCell = paragraph.index <= tableEnd;
    const match =
      mayBeLeader(text) &&
      !isCell &&
      findLeader({ paragraph, listed, seen, afterClose, inNote, pageHasBold });
    const kind = match ? match.value.kind : undefined;
    // A form can print notes of its own, and uncodified law can quote a section that it amends.
    const isFormNote = kind === "note" && inForm && !afterClose && formGoesOn[i];
    const isQuoted = kind === "version" && open === "uncodified" && body[i - 1]?.text.endsWith(":");
    // Word sets a table's columns with no-break spaces too.
    const isRow =
      match &&
      kind !== "stub" &&
      !afterClose &&
      !match.value.name &&
      paragraph.gaps[0] === match.value.labels[0]?.length;
    if (match && !isRow && !isFormNote && !isQuoted) {
      open = match.value.kind;
      leaders.set(paragraph, match.value);
      mark(paragraph, ROLES[open], match.rule);
      if (open === "section" || open === "stub") for (const number of match.value.labels) seen.add(number);
      [afterClose, inForm] = [false, false];
    }
    inForm ||= isLongRule(text);
    afterClose =
      open === "note" || creditEnding(text) !== undefined || (afterClose && looksLikeHeading(text));
  });
  return leaders;
}

/** For each paragraph, whether a long rule or a credit comes before the next numbered leader. */
function formsGoingOn(body: readonly Paragraph[]): boolean[] {
  const goesOn = new Array<boolean>(body.length);
  let ahead = false;
  for (let i = body.length - 1; i >= 0; i--) {
    const { text, runs } = body[i] as Paragraph;
    goesOn[i] = ahead;
    if (runs[0]?.style.bold && /^(?:\d+[A-Z]?\.\d{3}|Sec\. )/.test(text)) ahead = false;
    else if (text[0] === "_" || text.endsWith("]")) {
      ahead ||= isLongRule(text) || creditEnding(text) !== undefined;
    }
  }
  return goesOn;
}
