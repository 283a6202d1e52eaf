import { allMatches } from "../language/matches.js";
import type { OtherCode } from "../scraper/scraper.js";
import { JOINER, joinsRange, LABEL } from "./lists.js";
import type { Found } from "./relative.js";

const PINPOINT = `(?: ?${LABEL}){0,8}`;
/** A section's note is other law than the section. */
const FEDERAL = String.raw`\d+[a-zA-Z]{0,4}(?:\.\d+[a-zA-Z]?)?(?:(?:[-–]\d{1,2}|(?<=[a-z])[-–]\d{3})[a-zA-Z]?(?!\d|\.\d))?(?!\w)${PINPOINT}(?:,? notes?\b(?! that)| \(note\))?`;
const NOT_A_TITLE = String.raw`(?![,.]?\d| (?:U\.? ?S|C\.? ?F|Stat|days|years|months|percent)|\w)`;
const tight = (number: string): string =>
  number
    .replace(/,? \(?notes?\)?$/, " note")
    .replaceAll(" (", "(")
    .replace("–", "-");
const laterItem = (number: string): RegExp => new RegExp(`${JOINER}(${number})${NOT_A_TITLE}`, "y");

interface Rule {
  /** Words that it cannot match without, which are far quicker to look for. */
  cue: RegExp;
  pattern: RegExp;
  spell(match: RegExpMatchArray): string;
  /** The further numbers of a list, which follow the same prefix. */
  more?: RegExp;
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

const STATE_CODES = "OAR|ORS|NAC|NRS|RCW|WAC|RSA|COMAR";
const STATE_NUMBER = String.raw`\d+[A-Z]?(?:[-.:]\d+[A-Z]?|-[A-Z]\b)*`;

const RULES: Rule[] = [
  {
    cue: /U\.? ?S\.? ?C|C\.? ?F\.? ?R/,
    pattern: new RegExp(
      String.raw`\b(\d{1,2}) ?(U\.? ?S\.? ?C(?:\.? ?[AS]\b)?|C\.? ?F\.? ?R)\.?,? ?(?:§§? ?|[Ss]ec(?:tions?|s?\.) ?|([Cc]hapters?|[Cc]h\.|[Pp]arts?|[Pp]t\.) ?)?(${FEDERAL})`,
      "g",
    ),
    spell: ([, title, code = "", word, number = ""]) =>
      `${title} ${code[0] === "U" ? "U.S.C." : "C.F.R."} ${part(word)}${tight(number)}`,
    more: laterItem(FEDERAL),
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
  byInitials({ prefix: STATE_CODES }, String.raw`\d+[A-Z]?(?:[-.:]\d+[A-Z]?)+`),
];

/** States cite their codes and rules by initials. */
function byInitials({ prefix, section = STATE_NUMBER }: OtherCode, listed = section): Rule {
  return {
    cue: new RegExp(prefix),
    pattern: new RegExp(String.raw`\b(${prefix})\.? (?:([Cc]hapter) )?((?:${section})${PINPOINT})`, "g"),
    spell: ([, code = "", word, number = ""]) => `${code.replaceAll(".", "")} ${part(word)}${tight(number)}`,
    more: laterItem(`(?:${listed})${PINPOINT}`),
  };
}

/** Finds references to other codes, each in one spelling. `own` is how the code that they stand in is cited. */
export function externalFinder(own: string, others: readonly OtherCode[] = []): (text: string) => Found[] {
  const rules = [...RULES, ...others.map((each) => byInitials(each))];
  // The code's own initials stand in most of its passages.
  const cues = [
    ...new Set(RULES.flatMap(({ cue }) => cue.source.split("|")).filter((cue) => cue !== own)),
    ...others.map(({ prefix }) => prefix),
  ];
  const anyCue = new RegExp(cues.join("|"));
  return (text) => (anyCue.test(text) ? referencesBy(rules, text, own) : []);
}

/** In "42 U.S.C. 300-11" the dash is part of one number, which the pattern may have stopped short of. */
function dashJoinsRange(from: string, to: string): boolean {
  const [first, last] = [from, to].map((each) => /(\d+)\S*$/.exec(each)?.[1] ?? "") as [string, string];
  return last.length >= first.length && Number(last) >= Number(first);
}

function referencesBy(rules: readonly Rule[], text: string, own: string): Found[] {
  const found: (Found & { end: number })[] = [];
  for (const rule of rules) {
    if (!rule.cue.test(text)) continue;
    for (const match of allMatches(rule.pattern, text)) {
      const target = rule.spell(match);
      let end = match.index + match[0].length;
      if (target.startsWith(`${own} `)) continue;
      const items: (Found & { end: number })[] = [
        { at: match.index, end, raw: match[0], kind: "external", target },
      ];
      const prefix = /^.*?(?:U\.S\.C\.|C\.F\.R\.|[A-Z]{3,}) (?:part |chapter )?/.exec(target)?.[0] ?? "";
      for (const { more } = rule; more; ) {
        more.lastIndex = end;
        const [printed, joiner = "", number = ""] = more.exec(text) ?? [];
        // After a comma, a lone year is the law's.
        if (!printed || (joiner === ", " && /^(?:19|20)\d\d$/.test(number) && !/§§|ections/.test(match[0])))
          break;
        const last = items.at(-1) as (typeof items)[number];
        if (/[-–—]/.test(joiner) && !dashJoinsRange(last.target ?? "", number)) break;
        end += printed.length;
        const next = prefix + tight(number);
        if (joinsRange(joiner)) Object.assign(last, { end, raw: text.slice(last.at, end), through: next });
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
