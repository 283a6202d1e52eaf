import type { Definition, Scope } from "../../model/links.js";
import type { Citation } from "../../model/wording.js";
import { allMatches } from "../language/matches.js";
import type { Passage } from "./passages.js";
import { relativeReferences, type Surroundings } from "./relative.js";

export interface DefinitionContext extends Surroundings {
  citationsIn(text: string): Citation[];
}

const TERM = `[“"]([^“”"]{1,120})[”"]`;
const EACH_TERM = new RegExp(TERM, "g");
const MORE_TERMS = `(?:,? (?:(?:or|and) )?(?:an? |the (?:term|word|phrase)s? )?[“"][^“”"]{1,120}[”"]){0,60}`;
const VERB = String.raw`(?:(?:shall |also |each |both )?(?:means?|includes?|refers? to|ha(?:s|ve) the (?:same )?meanings?|ha(?:s|ve) (?:the|that) (?:\w+ )?meaning|(?:is|are|be) (?:defined|limited to|synonymous|deemed to (?:mean|include)|construed to)|consists? of|denotes?|signifies)|(?:does|do|shall) not (?:include|mean)|excludes?)\b`;
/** A qualifier may stand between the term and its verb, but not a whole clause about something else. */
const QUALIFIER = String.raw`(?:,? (?:\(|(?:as|when|with|in|for|of|except|unless|or|and|if|used|whether|at|to|on|by|under|from|between|within|without)\b)(?:[^“”";:.]|\.(?=\S)){0,220}?)?,?`;
const DEFINING = new RegExp(
  `${TERM}${MORE_TERMS}(?=${QUALIFIER} ${VERB}|(:$)|( (?:is|are) (?:an?|the|any)\\b))`,
  "g",
);
/** The first term of a definition whose qualifier quotes other phrases. */
const OPENING_TERM = new RegExp(`^${TERM}(?=,? (?:except|as|when) [^:;]{0,60}[“"][^:;]{0,400}? means\\b)`);
const OPENS_DEFINITION =
  /(?:^|[.;:,] |\band |\b(?:section|chapter|subsection|paragraph|\d)\)? )(?:(?:[Tt]he|[Aa]n?) )?(?:(?:term|word|phrase|expression)s? )?$/;
const SCOPE =
  /\b(?:(?:[Aa]s|[Ww]hen(?:ever)?|[Ww]here(?:ver)?) used (?:in|throughout)|[Ff]or (?:the )?purposes? of|(?:^|, )[Ii]n(?= this )|definitions? (?:shall )?(?:apply|applies|govern) (?:to|in|throughout)|[Tt]erms? (?:used )?in(?= this ))\b/g;
const SCOPE_END =
  /[:“"]|,? (?:unless|except|the (?:following|term|word|phrase)|an? [a-z]|(?:shall )?have|has|is |are )|\.(?: |$)/;

/** The terms that a section defines. `inherited` is the scope that an earlier section gave to this one's terms. */
export function definitionsIn(
  passages: readonly Passage[],
  context: DefinitionContext,
  inherited: readonly Scope[],
): Definition[] {
  const definitions: Definition[] = [];
  const known = new Set<string>();
  const leadIns = new Map<string, Scope[]>();
  for (const passage of passages) {
    const { text, path, isForeign } = passage;
    if (isForeign || !/[“"]|:$|efinitions|meanings/.test(text)) continue;
    const provision = path.at(-1) as string;
    const scopes = scopesIn(passage, context);
    const outer = path.map((id) => leadIns.get(id)).findLast(Boolean);
    for (const match of definingPhrases(text)) {
      const before = text.slice(Math.max(match.index - 60, 0), match.index);
      const own =
        scopes.findLast(({ at }) => at < match.index) ??
        scopes.find(({ at }) => at - match.index - match[0].length < 8);
      const isPlain = match[2] === undefined && match[3] === undefined;
      const isDirect = /^,? (?:means?|includes|has the meaning)\b/.test(
        text.slice(match.index + match[0].length, match.index + match[0].length + 20),
      );
      if (
        !OPENS_DEFINITION.test(before) &&
        !(isDirect && !/\b(?:in|of|to|or) $/.test(before)) &&
        !/\b(?:term|word|phrase)s? $/.test(before)
      )
        continue;
      if (!isPlain && !(match.index < 5 && (outer || inherited.length > 0)) && !own) continue;
      const scope = own?.scope ?? outer ?? inherited;
      for (const [, printed = ""] of allMatches(EACH_TERM, match[0])) {
        const term = printed.replace(/[,.;:]$/, "").trim();
        // "does not include" goes on with the definition above it.
        const key = JSON.stringify([term.toLowerCase(), scope]);
        if (term && !known.has(key)) definitions.push({ term, provision, scope: [...scope] });
        known.add(key);
      }
    }
    const last = scopes.at(-1);
    if (last) leadIns.set(provision, last.scope);
    // "(a) As used in this section, “kite” means…" is carried on by "(b) “Kite” does not include…".
    if (last && path.length > 2 && !leadIns.has(path.at(-2) as string) && !outer)
      leadIns.set(path.at(-2) as string, last.scope);
  }
  return definitions;
}

function definingPhrases(text: string): RegExpExecArray[] {
  if (!text.includes("“") && !text.includes('"')) return [];
  const phrases = allMatches(DEFINING, text);
  const opening = OPENING_TERM.exec(text);
  if (!opening) return phrases;
  const verb = text.search(/ means\b/);
  return [opening, ...phrases.filter(({ index }) => index > verb)];
}

/** "As used in ORS 90.100 to 90.465", with where it stands. */
export function scopesIn(passage: Passage, context: DefinitionContext): { at: number; scope: Scope[] }[] {
  if (!/used|urpose|n this|efinition/.test(passage.text)) return [];
  return allMatches(SCOPE, passage.text).flatMap(({ index: at, 0: opening }) => {
    const rest = passage.text.slice(at + opening.length, at + opening.length + 1500);
    const phrase = rest.slice(0, SCOPE_END.exec(rest)?.index);
    const named = [
      ...relativeReferences({ ...passage, text: phrase }, context),
      ...context.citationsIn(phrase),
    ].sort((a, b) => phrase.indexOf(a.raw) - phrase.indexOf(b.raw));
    const scope = named.flatMap((each): Scope[] => {
      const { kind, target } = each;
      const through = "through" in each ? each.through : undefined;
      if (!target || kind === "external" || kind === "session_law") return [];
      if (kind === "range" || kind === "chapter_range") return through ? [{ kind, target, through }] : [];
      return [{ kind, target }];
    });
    // A title or an act is a scope too, though none that the records can name.
    return scope.length > 0 || /^ (?:this|the|sections?) /.test(phrase) ? [{ at, scope }] : [];
  });
}
