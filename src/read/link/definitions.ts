import type { Definition, Scope } from "../../model/links.js";
import { allMatches } from "../language/matches.js";
import type { Passage } from "./passages.js";
import { type DefinitionContext, scopesIn } from "./scopes.js";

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

/** The terms that a section defines. `inherited` is the scope of those that have no nearer one. */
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
      const after = scopes.find(
        ({ at }) => at > match.index && !/[.;] |“/.test(text.slice(match.index + match[0].length, at)),
      );
      // "For purposes of the fee" names no part of the law, so the scope around it holds.
      const scope = [own?.scope, outer, inherited, after?.scope].find((each) => each?.length) ?? [];
      for (const [, printed = ""] of allMatches(EACH_TERM, match[0])) {
        const term = printed.replace(/[,.;:]$/, "").trim();
        // "does not include" goes on with the definition above it.
        const key = JSON.stringify([term.toLowerCase(), scope]);
        const isRepeat = known.has(key) || (scope.length === 0 && known.has(term.toLowerCase()));
        if (term && !isRepeat) definitions.push({ term, provision, scope: [...scope] });
        known.add(key).add(term.toLowerCase());
      }
    }
    const last = scopes.at(-1);
    if (!last || (last.scope.length === 0 && outer)) continue;
    leadIns.set(provision, last.scope);
    // "(a) As used in this section, “kite” means…" is carried on by "(b) “Kite” does not include…".
    if (
      path.length > 2 &&
      last.scope[0]?.target !== provision &&
      !leadIns.has(path.at(-2) as string) &&
      !outer
    )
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
