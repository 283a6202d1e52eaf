import { firstMatch, type Rule } from "../../src/sequence/index.js";
import {
  type Credit,
  type HistoryEntry,
  historyEntry,
  type Paragraph,
  type SectionDraft,
  type SessionLaw,
} from "../../src/toolkit.js";
import { SECTION, sectionNumbersIn } from "./numbers.js";

const SESSION_LAW = /(\d{4}) (?:s\.s\. ?(\d)?,? ?)?c\. ?(\d+[a-zA-Z]?)/;
const SECTION_ITEM = String.raw`(?:\d+(?:\.\d+)?[a-zA-Z]{0,2}|[a-z]\b|\(\w{1,3}\))(?: ?\(\w{1,3}\))*`;
const LAW = String.raw`${SESSION_LAW.source}(?:,? ?§§? ?(${SECTION_ITEM}(?:(?:, ?| and | to )(?!\d{4} [cs]\.)${SECTION_ITEM})*))?`;
const LAWS = `${LAW}(?:(?:,|,? and)(?: by)? ${LAW})*`;
const EACH_LAW = new RegExp(LAW, "g");
const IN_LIEU = String.raw`\(.* in lieu of .*\)`;
const PORTION = String.raw`(?:(?:sub)?(?:sections?|paragraphs?) \(.*|(?:first|second|last) sentence.*|parts?(?: of .*)?|remainder)`;
const REJECTED =
  /\b(?:referred|referendum)\b.*\b(?:rejected|defeated)\b|\b(?:rejected|defeated) (?:by|at|on) (?:the )?(?:people|voters|electors|referendum)/i;
const POINTER = /^see /i;
/** A whole part, where the next one follows it without a semicolon. */
const RUN_ON = new RegExp(
  String.raw`^(?:(?:amended by )?${LAWS}|formerly ${SECTION})(?: ?\([a-z\d][^()]{5,}\))?[,:]? (?=repealed by |amended by |renumbered )`,
  "i",
);
const MARKS_OF_CREDIT = /c\. ?\d|ormerly |enumbered |epealed/;
/** The longest real part is under 200 characters; the cap bounds every pattern below. */
const LONGEST_PART = 600;

type Part = { raw: string; isFirst: boolean };
type Action = HistoryEntry["action"];

function rule(
  name: string,
  pattern: string,
  read: (part: Part) => Partial<HistoryEntry>,
): Rule<Part, HistoryEntry> {
  const regex = new RegExp(`^(?:${pattern})\\.?$`, "i");
  return { name, apply: (part) => (regex.test(part.raw) ? historyEntry(part.raw, read(part)) : undefined) };
}

function byLaws(action: Action, laws: SessionLaw[]): Partial<HistoryEntry> {
  const law = laws[0];
  return law ? { action, ...law, other_laws: laws.slice(1) } : { action };
}

const actionBy = (action: Action) => (part: Part) => byLaws(action, sessionLawsIn(part.raw));

const ONE_LAW = /^(?:([Aa]mended|[Rr]epealed) by )?(\d{4}) c\.(\d+) §(\d+[a-z]?)$/;

const RULES: Rule<Part, HistoryEntry>[] = [
  {
    // The general rules read these too, but nine parts in ten have this form and it is far quicker.
    name: "one section of one session law",
    apply({ raw, isFirst }) {
      const match = ONE_LAW.exec(raw);
      if (!match) return undefined;
      const action = (match[1]?.toLowerCase() as Action | undefined) ?? (isFirst ? "enacted" : "amended");
      return historyEntry(raw, {
        action,
        year: Number(match[2]),
        chapter: match[3],
        sections: [match[4] ?? ""],
      });
    },
  },
  {
    name: "rejected by the voters",
    apply: (part) =>
      REJECTED.test(part.raw) ? historyEntry(part.raw, actionBy("rejected")(part)) : undefined,
  },
  rule("pointer", `see (?!.*(?:repealed|renumbered) ).*`, () => ({ action: "see" })),
  rule("session law", LAWS, ({ raw, isFirst }) =>
    byLaws(isFirst ? "enacted" : "amended", sessionLawsIn(raw)),
  ),
  rule(
    "renumbered",
    `(?:${PORTION} )?renumbered (?:as )?(?:part of |subsections? .* of )?${SECTION}.*`,
    ({ raw }) => ({
      action: "renumbered",
      year: Number(/ in (\d{4})\.?$/.exec(raw)?.[1]) || null,
      numbers: sectionNumbersIn(raw.slice(raw.search(/renumbered/i))),
    }),
  ),
  rule("formerly", `(?:${PORTION} )?formerly (?:.* )?${SECTION}.*`, ({ raw }) => ({
    action: "formerly",
    numbers: sectionNumbersIn(raw),
  })),
  rule("repealed", `(?:${PORTION} )?repealed by ${LAWS}(?:,? ${IN_LIEU})?`, actionBy("repealed")),
  rule("amended", `(?:${PORTION} )?amended by ${LAWS}`, actionBy("amended")),
  rule("enacted in lieu", `(?:${LAWS} ?)?${IN_LIEU}`, actionBy("enacted")),
  rule("session law with a remark", String.raw`${LAWS} \([a-z]+ [^()]*\)`, ({ raw, isFirst }) =>
    byLaws(isFirst ? "enacted" : "amended", sessionLawsIn(raw)),
  ),
  rule("portion enacted", `(?:${PORTION} )?enacted (?:as|by) ${LAWS}(?: ${IN_LIEU})?`, actionBy("enacted")),
  rule(
    "in lieu, as a part of its own",
    `enacted in lieu of ${SECTION}(?:(?:,? and|,| to) ${SECTION})*`,
    () => ({
      action: "enacted",
    }),
  ),
  rule(
    "misplaced or missing by",
    String.raw`(?:repealed|amended) (?:\d{4} by c\. ?\d+(?: §§? ?[\w,]+)?|${LAWS})`,
    ({ raw }) =>
      byLaws(/^r/i.test(raw) ? "repealed" : "amended", sessionLawsIn(raw.replace(" by c.", " c."))),
  ),
  // The oldest session laws have pages and no chapters.
  rule(
    "session law by page",
    String.raw`(?:(?:${PORTION} )?(?:enacted (?:as|by)|amended by) )?\d{4} p\. ?\d+(?:,? §§? ?[\w,]+)?`,
    ({ raw, isFirst }) => {
      const [, year, sections] = /(\d{4}) p\. ?\d+(?:,? §§? ?([\w,]+))?/i.exec(raw) ?? [];
      const enacts = /enacted/i.test(raw) || (isFirst && !/amended/i.test(raw));
      return {
        action: enacts ? "enacted" : "amended",
        year: Number(year),
        sections: sections ? sectionList(sections) : [],
      };
    },
  ),
  rule("reenacted", `(?:repealed and )?re-?enacted by ${LAWS}`, actionBy("reenacted")),
  rule(
    "derived",
    `(?:${PORTION} )?derived from (?:(?:${PORTION} of )?${LAWS}|.*${SECTION}.*)`,
    actionBy("derived"),
  ),
  rule("amendments repealed", `amendments? by .* repealed by ${LAWS}`, ({ raw }) => {
    const [amending = "", repealing = ""] = raw.split(/ repealed by /i);
    return byLaws("amendments_repealed", [...sessionLawsIn(repealing), ...sessionLawsIn(amending)]);
  }),
  rule("expired", "expired.*", actionBy("expired")),
];

function sessionLawsIn(text: string): SessionLaw[] {
  const laws: SessionLaw[] = [];
  EACH_LAW.lastIndex = 0;
  for (let match = EACH_LAW.exec(text); match; match = EACH_LAW.exec(text)) {
    laws.push({
      year: Number(match[1]),
      special_session: match[0].includes("s.s.") ? Number(match[2] ?? 1) : null,
      chapter: match[3] ?? null,
      sections: match[4] ? sectionList(match[4]) : [],
    });
  }
  return laws;
}

/** "6,7", "1 to 3" or "8(1),(2)" as single sections. */
export function sectionList(printed: string): string[] {
  if (/^\w+$/.test(printed)) return [printed];
  const sections: string[] = [];
  for (const item of printed.split(/,? (?:and|or) |, ?/)) {
    const [first = "", last] = item.replace(/(?<!to) \(/g, "(").split(" to ");
    const section = first.startsWith("(") ? (sections.at(-1) ?? "").replace(/\(\w+\)$/, "") + first : first;
    const span = Number(last) - Number(section);
    if (span > 0 && span < 200 && Number.isInteger(span)) {
      for (let step = 0; step <= span; step++) sections.push(String(Number(section) + step));
    } else {
      sections.push(last ? `${section} to ${last}` : section);
    }
  }
  return sections;
}

function splitRunOn(part: string): string[] {
  const mayRunOn = part.length <= LONGEST_PART && / (?:repealed by|amended by|renumbered) /i.test(part);
  const head = mayRunOn ? RUN_ON.exec(part)?.[0] : undefined;
  return head ? [head.replace(/[,:]? $/, ""), ...splitRunOn(part.slice(head.length))] : [part];
}

export function readHistory(bracketed: string): HistoryEntry[] {
  const parts: string[] = [];
  for (const printed of bracketed.split(";"))
    for (const part of splitRunOn(printed.trim())) if (part) parts.push(part);
  const first = parts.findIndex((part) => !POINTER.test(part));
  return parts.map((raw, i) => {
    const match = raw.length <= LONGEST_PART ? firstMatch({ raw, isFirst: i === first }, RULES) : undefined;
    return match?.value ?? historyEntry(raw);
  });
}

/** The bracket that closes a text, if it is a credit and not, say, "[January 1, 2026]". */
export function creditEnding(text: string): string | undefined {
  if (!text.endsWith("]")) return undefined;
  const open = text.lastIndexOf("[");
  const credit = text.slice(open);
  return open >= 0 && credit.indexOf("]") === credit.length - 1 && MARKS_OF_CREDIT.test(credit)
    ? credit
    : undefined;
}

export function readCredit(body: readonly Paragraph[], wholeBody = false): Credit | undefined {
  const last = body.at(-1)?.text ?? "";
  const text = wholeBody && /^\[[^[\]]*\]$/.test(last) ? last : creditEnding(last);
  return text ? { text, history: readHistory(text.slice(1, -1)) } : undefined;
}

/** What became of a section that is only a bracket. The last action decides. */
export function fateOf(credit: Credit | undefined): Pick<SectionDraft, "status" | "renumberedTo"> {
  const history = credit?.history ?? [];
  const status = history.map(statusAfter).findLast(Boolean) ?? "former";
  const moves = history.filter(({ action }) => action === "renumbered");
  const isWhole = ({ raw }: HistoryEntry): boolean => /^renumbered/i.test(raw);
  const lastWhole = status === "renumbered" ? moves.findLast(isWhole) : undefined;
  const targets = moves
    .filter((move) => move === lastWhole || !isWhole(move))
    // "renumbered X and then Y" ends at Y.
    .flatMap(({ raw, numbers }) =>
      raw.includes(" then ") ? sectionNumbersIn(raw.split(" then ").at(-1) ?? "") : numbers,
    );
  return { status, renumberedTo: [...new Set(targets)] };
}

function statusAfter({ action, raw }: HistoryEntry): SectionDraft["status"] {
  if (action === "repealed" || action === "renumbered" || action === "expired") return action;
  if (action !== "unknown") return undefined;
  const word = raw
    .toLowerCase()
    .replace(/\([^()]*\)/g, "")
    .match(/repealed|renumbered|expired|reserved/g)
    ?.at(-1);
  return word as SectionDraft["status"];
}
