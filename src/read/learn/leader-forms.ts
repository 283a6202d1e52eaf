/** The ways in which leaders print their numbers, each with the lines that could be read so. */
import type { Line } from "../lines/lines.js";
import { largestGroups } from "../lines/tally.js";
import { wordOf } from "../recipe/conditions.js";
import { BARE, flagsFor, type Rule } from "../recipe/rules.js";
import type { Feature, Features } from "./features.js";
import type { Beliefs } from "./leader-beliefs.js";
import type { Item } from "./search.js";
import { type Sample, truthOf } from "./truth.js";

export interface Candidate extends Item {
  line: Line;
  sample: Sample;
}

/** One way to read a number: by a label, by a pattern, or not at all. */
export interface Form {
  base: Feature[];
  candidates: Candidate[];
  finish(rule: Rule): Rule;
}

/** What is a division's heading hangs on what the leaders are. */
const needsNoLeaders = ({ key, value }: Feature): boolean =>
  key !== "look" || !/division|heading|closing/.test(value);

export function formsOf(samples: readonly Sample[], beliefs: Beliefs, features: Features): Form[] {
  const leading = [...beliefs].filter(([, { leads }]) => leads);
  const candidatesBy = (more: (line: Line) => Feature[] | undefined): Candidate[] =>
    samples.flatMap((sample) =>
      sample.ruled.lines.flatMap((line) => {
        const added = more(line);
        return added
          ? [
              {
                line,
                sample,
                features: [...features.of(line, sample).filter(needsNoLeaders), ...added],
                gain: 0,
              },
            ]
          : [];
      }),
    );
  const labels = leading.flatMap(([, { label }]) => label ?? []);
  const forms = largestGroups(labels, ({ word }) => word).map((same): Form => {
    const word = same[0]?.word ?? "";
    const spelling = largestGroups(same, (each) => each.spelling)[0]?.[0]?.spelling ?? "";
    const label = word === "" ? BARE : word !== "§" && wordOf(spelling) === word ? spelling : word;
    const candidates = candidatesBy((line) => {
      const found = beliefs.get(line)?.pattern ? undefined : line.labels.find((each) => each.word === word);
      return found && features.ofNumber(found.number + found.punctuation);
    });
    return {
      base: [features.get("label", word || BARE)],
      candidates,
      finish: (rule) => ({ ...rule, label }),
    };
  });
  for (const pattern of new Set(leading.flatMap(([, belief]) => belief.pattern ?? []))) {
    const [base, matcher] = [[features.get("text", pattern)], new RegExp(pattern, flagsFor(pattern))];
    const candidates = candidatesBy(({ text }) => (matcher.test(text) ? base : undefined));
    forms.unshift({ base, candidates: withoutLabels(candidates), finish: (rule) => rule });
  }
  const unnumbered = leading.filter(([, { label, pattern }]) => !label && !pattern).map(([line]) => line);
  if (unnumbered.length === 0) return forms;
  const runsOn = samples.some((sample) =>
    unnumbered.some(
      (line) =>
        line.prose &&
        truthOf(sample, line).pieces.some(({ role, to }) => role === "name" && to < line.text.length - 2),
    ),
  );
  const finish = (rule: Rule): Rule =>
    runsOn
      ? { ...rule, boldLead: "^.+" }
      : rule.text === undefined
        ? rule
        : { ...rule, text: wholeLine(rule.text) };
  const candidates = candidatesBy((line) => (beliefs.get(line)?.label ? undefined : []));
  return [...forms, { base: [], candidates: withoutLabels(candidates), finish }];
}

/** A rule with a label would read its number by that. */
function withoutLabels(candidates: readonly Candidate[]): Candidate[] {
  return candidates.map((each) => ({
    ...each,
    features: each.features.filter(({ key }) => key !== "label"),
  }));
}

/** With no groups, what a leader's pattern matches is its heading. */
function wholeLine(pattern: string): string {
  return `${pattern.startsWith("^") ? "" : "^.*"}${pattern}${pattern.endsWith("$") ? "" : ".*"}`;
}
