import type { Section } from "../../model/chapter.js";
import type { Definition, Scope } from "../../model/links.js";
import type { Citation } from "../../model/wording.js";
import { allMatches } from "../language/matches.js";
import type { Passage } from "./passages.js";
import { relativeReferences, type Surroundings } from "./relative.js";

export interface DefinitionContext extends Surroundings {
  /** The code's prefix. */
  code: string;
  citationsIn(text: string): Citation[];
}

const OPENINGS = [
  "(?:[Aa]s|[Ww]hen(?:ever)?|[Ww]here(?:ver)?|(?:[Tt]erm|[Ww]ord|[Pp]hrase)s?(?: is| are)?) (?:used|they appear|it appears|referred to) (?:in|throughout)",
  "[Ff]or (?:the |all )?purposes? of",
  "[Ii]n (?:construing|interpreting|applying)",
  String.raw`(?:^|(?<=[,.] ))(?:[Ii]n|Under|Throughout|Within)(?= this | [A-Z]{3,} (?:\d|chapter)| (?:sub)?sections? [\d(])`,
  String.raw`[Dd]efinitions?(?: (?:[^:;.]|\.\d){1,120}?)? (?:appl(?:y|ies|ying) (?:to|in|throughout)|governs?(?: the construction of)?)`,
  "(?:[Tt]erms?|meanings?)(?: used)? in(?= this (?!section|subsection)| [A-Z]{3,} chapter)",
  "[Tt]erms? in(?= this )",
  "provided in(?= a particular statute)",
];
const SCOPE = new RegExp(String.raw`\b(?:${OPENINGS.join("|")})\b`, "g");
const SCOPE_END =
  /[:“"]|,? (?:unless|except|the (?:following|term|word|phrase|definition)|an? (?!particular statute)[a-z]|(?:shall )?have|has|is |are )|\.(?: |$)/;
const WHOLE_CODE =
  /^ (?:this [Cc]ode\b|a particular statute|the statute laws|the (?:[Ss]tatutes|laws) of (?:this state|[A-Z])|(?:the )?(?:[A-Z]\w+ )?Revised Statutes)/;

/** "As used in ORS 90.100 to 90.465", with where it stands. */
export function scopesIn(passage: Passage, context: DefinitionContext): { at: number; scope: Scope[] }[] {
  if (!/used|urpose|[nrt] this|efinition|appear|referred|statute|\b[Ii]n [A-Zsaci]/.test(passage.text))
    return [];
  return allMatches(SCOPE, passage.text).flatMap(({ index: at, 0: opening }) => {
    const rest = passage.text.slice(at + opening.length, at + opening.length + 1500);
    const phrase = rest.slice(0, SCOPE_END.exec(rest)?.index);
    const scope = scopeNamed({ ...passage, text: phrase }, context);
    // A title or an act is a scope too, though none that the records can name.
    return scope.length > 0 || /^ (?:this|the|sections?) /.test(phrase) ? [{ at, scope }] : [];
  });
}

function scopeNamed(phrase: Passage, context: DefinitionContext): Scope[] {
  const { text, path } = phrase;
  if (/^ this (?:definition|sentence|item)\b/.test(text))
    return [{ kind: "section", target: path.at(-1) as string }];
  if (WHOLE_CODE.test(text)) return [{ kind: "code", target: context.code }];
  const named = [...relativeReferences(phrase, context), ...context.citationsIn(text)];
  return named
    .sort((a, b) => text.indexOf(a.raw) - text.indexOf(b.raw))
    .flatMap((each): Scope[] => {
      const { kind, target } = each;
      const through = "through" in each ? each.through : undefined;
      if (!target || kind === "external" || kind === "session_law") return [];
      if (kind === "range" || kind === "chapter_range") return through ? [{ kind, target, through }] : [];
      return [{ kind, target }];
    });
}

const DEFINED_IN =
  /\b(?:(?:terms|words|phrases) (?:as )?defined|definitions(?: set forth| contained| provided)?) in (.{5,300}?),? (?:shall )?(?:have the meanings?|apply|govern)\b/;
const NAMES_SCOPE = /(?:^Definitions?|\bdefined) (?:for|in|applicable to)(?: purposes of)?( [^;]+)/;
const INDEX_OF_TERMS = /\b[Dd]efinitions applying to\b/;
const INDEX_ENTRY = /“([^“”]{1,120}?)[,.]?”([^“]{1,80})/g;
/** No chapter has more than a few; the cap keeps a page of nothing else linear. */
const MOST_GRANTS = 20;

/** Some codes give each term a section, after one that says where the terms of those sections apply. */
export class Grants {
  readonly #compare: (a: string, b: string) => number;
  readonly #granted: { sections: Citation[]; scope: Scope[] }[] = [];
  /** By section and term, from a list such as "Other definitions applying to this chapter are: …". */
  readonly #indexed = new Map<string, Scope[]>();

  constructor(compare: (a: string, b: string) => number) {
    this.#compare = compare;
  }

  /** A section's definitions, those without a scope given the one under which an earlier list names them. */
  completed({ number }: Section, definitions: Definition[]): Definition[] {
    return definitions.map((each) => {
      const scope = each.scope.length === 0 && this.#indexed.get(`${number} ${each.term.toLowerCase()}`);
      return scope ? { ...each, scope: [...scope] } : each;
    });
  }

  #noteIndex(passages: readonly Passage[], context: DefinitionContext): void {
    const at = passages.findIndex(({ text }) => INDEX_OF_TERMS.test(text));
    const leadIn = passages[at];
    const scope = leadIn && scopesIn(leadIn, context)[0]?.scope;
    if (!scope) return;
    for (const { text } of passages
      .slice(at)
      .filter(({ path }) => path.includes(leadIn.path.at(-1) as string)))
      for (const [, term = "", where = ""] of allMatches(INDEX_ENTRY, text))
        for (const { target } of context.citationsIn(where))
          this.#indexed.set(`${target.replace(/\(.*/, "")} ${term.toLowerCase()}`, scope);
  }

  /** The scope of all of a section's terms, by its own words, an earlier section's or its name. Give sections in order. */
  scopeOf({ id, number, name }: Section, passages: readonly Passage[], context: DefinitionContext): Scope[] {
    this.#noteIndex(passages, context);
    let own: Scope[] | undefined;
    for (const passage of passages) {
      const defining = !passage.isForeign && DEFINED_IN.exec(passage.text)?.[1];
      const scope = defining && scopesIn(passage, context)[0]?.scope;
      if (!defining || !scope) continue;
      if (defining.startsWith("this section")) own ??= scope;
      this.#granted.push({ sections: context.citationsIn(defining), scope });
      if (this.#granted.length > MOST_GRANTS) this.#granted.shift();
    }
    const covers = (cited: Citation): boolean =>
      number !== null &&
      (cited.kind === "range"
        ? this.#compare(cited.target, number) <= 0 && this.#compare(number, cited.through) <= 0
        : cited.target === number);
    const stated = own ?? this.#granted.findLast(({ sections }) => sections.some(covers))?.scope;
    const text = NAMES_SCOPE.exec(name ?? "")?.[1]?.replace(/^ (?=(?:chapter|section)\.?$)/, " this ");
    return (
      stated ?? (text ? scopeNamed({ text, path: [id], isLabelled: false, isForeign: false }, context) : [])
    );
  }
}
