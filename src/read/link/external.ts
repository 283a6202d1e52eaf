import { allMatches } from "../language/matches.js";
import type { Found } from "./relative.js";

const PINPOINT = String.raw`(?: ?\((?:\d{1,3}|[a-z]{1,4}|[A-Z]{1,3})\))*`;
const FEDERAL = String.raw`\d+[a-z]{0,4}(?:\.\d+[a-z]?)?(?:[-–]\d{1,2}[a-z]?(?!\d))?(?!\w)${PINPOINT}`;
const NOT_A_TITLE = String.raw`(?![,.]?\d| (?:U\.? ?S|C\.? ?F|Stat|days|years|months|percent)|\w)`;
const tight = (number: string): string => number.replaceAll(" ", "").replace("–", "-");

interface Rule {
  /** Words that it cannot match without, which are far quicker to look for. */
  cue: RegExp;
  pattern: RegExp;
  spell(match: RegExpMatchArray): string;
  /** A pattern for the further numbers of a list, which follow the same prefix. */
  more?: string;
}

const part = (word: string | undefined): string =>
  word ? `${word.toLowerCase().replace(/^pt.*/, "part").replace(/^ch.*/, "chapter").replace(/s$/, "")} ` : "";
const ROMANS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
const roman = (number: string): string =>
  /^\d+$/.test(number) ? "X".repeat(Number(number) / 10) + ROMANS[Number(number) % 10] : number;
const STATE = `(?:(?:New|North|South|West|Rhode|United) )?[A-Z][a-z]+`;
const CONSTITUTION = String.raw`(?:of (?:the )?|, )(?:(${STATE}|U\.S\.) Constitution|Constitution of the (?:State of |Commonwealth of )?(${STATE}))`;
const ARTICLE = String.raw`[Aa]rticle (\d{1,2}|[IVXL]+(?:-[A-Z](?:\(\d\))?)?)(?: \((Amended|Original)\))?`;
const SECTION = String.raw`(?:[Ss]ection|§) ?(\d+[a-z]?${PINPOINT})`;

function constitution(
  state: string | undefined,
  article: string,
  edition: string | undefined,
  section: string | undefined,
): string {
  const name = /^U(?:nited|\.)/.test(state ?? "") ? "U.S." : state;
  return `${name} Const. art. ${roman(article)}${edition ? ` (${edition})` : ""}${section ? `, § ${tight(section)}` : ""}`;
}

const AMENDMENTS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth".split(
    " ",
  );

const STATE_CODES = [..."OAR ORS NAC NRS RCW WAC RSA COMAR UTCR".split(" "), String.raw`N\.?R\.?[CA]\.?P`];

const RULES: Rule[] = [
  {
    cue: /U\.? ?S\.? ?C|C\.? ?F\.? ?R/,
    pattern: new RegExp(
      String.raw`\b(\d{1,2}) ?(U\.? ?S\.? ?C(?:\.? ?[AS]\b)?|C\.? ?F\.? ?R)\.?,? ?(?:§§? ?|[Ss]ec(?:tions?|s?\.) ?|([Cc]hapters?|[Cc]h\.|[Pp]arts?|[Pp]t\.) ?)?(${FEDERAL})`,
      "g",
    ),
    spell: ([, title, code = "", word, number = ""]) =>
      `${title} ${code[0] === "U" ? "U.S.C." : "C.F.R."} ${part(word)}${tight(number)}`,
    more: FEDERAL,
  },
  {
    cue: /United States Code|Code of Federal/,
    pattern: new RegExp(
      String.raw`\b(?:[Ss]ection|§|([Cc]hapter|[Pp]art)) ?(${FEDERAL}) of [Tt]itle (\d{1,2}),? (?:of the )?(United States Code|Code of Federal Regulations)`,
      "g",
    ),
    spell: ([, word, number = "", title, code = ""]) =>
      `${title} ${code[0] === "U" ? "U.S.C." : "C.F.R."} ${part(word)}${tight(number)}`,
  },
  {
    cue: /Internal Revenue/,
    pattern: new RegExp(
      String.raw`\b(?:[Ss]ection|§) ?(${FEDERAL}) of the (?:federal )?Internal Revenue Code`,
      "g",
    ),
    spell: ([, number = ""]) => `26 U.S.C. ${tight(number)}`,
  },
  {
    cue: /P(?:ub)?\. ?L\.|Public Law/,
    pattern: /\b(?:P\. ?L\.|Pub\. ?L\.|Public Law)(?: No\.)? ?(\d{2,3}) ?[-–] ?(\d{1,4})\b/g,
    spell: ([, congress, number]) => `Pub. L. ${congress}-${number}`,
  },
  {
    cue: /Stat\./,
    pattern: /\b(\d{1,3}) Stat\. (\d+)\b/g,
    spell: ([, volume, page]) => `${volume} Stat. ${page}`,
  },
  {
    cue: /Constitution/,
    pattern: new RegExp(`\\b${ARTICLE}(?:, ${SECTION})?,? ?${CONSTITUTION}`, "g"),
    spell: ([, article = "", edition, section, a, b]) => constitution(a ?? b, article, edition, section),
  },
  {
    cue: /Constitution/,
    pattern: new RegExp(`${SECTION}(?:,| of) ${ARTICLE},? ?${CONSTITUTION}`, "g"),
    spell: ([, section, article = "", edition, a, b]) => constitution(a ?? b, article, edition, section),
  },
  {
    cue: /Constitution/,
    pattern: new RegExp(
      String.raw`\b(${AMENDMENTS.join("|")}) Amendment (?:to|of) the (?:United States Constitution|Constitution of the United States)`,
      "gi",
    ),
    spell: ([, ordinal = ""]) =>
      `U.S. Const. amend. ${roman(String(AMENDMENTS.indexOf(ordinal.toLowerCase()) + 1))}`,
  },
  {
    cue: /ORCP/,
    pattern: new RegExp(String.raw`\b(ORCP) (\d{1,2}(?: [A-Z](?![\w.]\w|\w))?${PINPOINT})`, "g"),
    spell: ([, code, number = ""]) => `${code} ${number.replace(" (", "(")}`,
    more: String.raw`\d{1,2}(?: [A-Z]\b)?${PINPOINT}`,
  },
  {
    // States cite their codes and rules by initials.
    cue: new RegExp(STATE_CODES.join("|")),
    pattern: new RegExp(
      String.raw`\b(${STATE_CODES.join("|")})\.? (?:([Cc]hapter) )?(\d+[A-Z]?(?:[-.:]\d+[A-Z]?|-[A-Z]\b)*${PINPOINT})`,
      "g",
    ),
    spell: ([, code = "", word, number = ""]) => `${code.replaceAll(".", "")} ${part(word)}${tight(number)}`,
    more: String.raw`\d+[A-Z]?(?:[-.:]\d+[A-Z]?)+${PINPOINT}`,
  },
];
const cuesByCode = new Map<string, RegExp>();

/** All the rules' cues but the code's own initials, which stand in most of its passages. */
function anyCue(own: string): RegExp {
  let cue = cuesByCode.get(own);
  if (!cue) {
    const cues = new Set(RULES.flatMap((rule) => rule.cue.source.split("|")));
    cues.delete(own);
    cue = new RegExp([...cues].join("|"));
    cuesByCode.set(own, cue);
  }
  return cue;
}

const LISTS = new Map(
  RULES.flatMap((rule) =>
    rule.more
      ? [
          [
            rule,
            new RegExp(
              `(?:, inclusive)?(, (?:and |or )?| and | or | to | through )(${rule.more})${NOT_A_TITLE}`,
              "y",
            ),
          ] as const,
        ]
      : [],
  ),
);

/** References to other codes, each in one spelling. `own` is how the code that they stand in is cited. */
export function externalReferences(text: string, own: string): Found[] {
  if (!anyCue(own).test(text)) return [];
  const found: (Found & { end: number })[] = [];
  for (const rule of RULES) {
    if (!rule.cue.test(text)) continue;
    for (const match of allMatches(rule.pattern, text)) {
      const target = rule.spell(match);
      let end = match.index + match[0].length;
      if (target.startsWith(`${own} `)) continue;
      const items: (Found & { end: number })[] = [
        { at: match.index, end, raw: match[0], kind: "external", target },
      ];
      const prefix = /^.*?(?:U\.S\.C\.|C\.F\.R\.|[A-Z]{3,}) (?:part |chapter )?/.exec(target)?.[0] ?? "";
      for (const more = LISTS.get(rule); more; ) {
        more.lastIndex = end;
        const [printed, joiner = "", number = ""] = more.exec(text) ?? [];
        // After a comma, a lone year is the law's.
        if (!printed || (joiner === ", " && /^(?:19|20)\d\d$/.test(number) && !/§§|ections/.test(match[0])))
          break;
        const last = items.at(-1) as (typeof items)[number];
        end += printed.length;
        const next = prefix + number.replace(" (", "(");
        if (/to|through/.test(joiner))
          Object.assign(last, { end, raw: text.slice(last.at, end), through: next });
        else items.push({ at: end - number.length, end, raw: number, kind: "external", target: next });
      }
      found.push(...items);
    }
  }
  found.sort((a, b) => a.at - b.at || b.end - a.end);
  return found
    .filter(({ at }, i) => i === 0 || at >= (found[i - 1]?.end ?? 0))
    .map(({ end: _, ...reference }) => reference);
}
