import type { Ledger } from "../../../src/read/lines/ledger.js";
import { type Line, partOf } from "../../../src/read/lines/lines.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import type { Part } from "../../../src/read/passes/part.js";
import {
  echoes,
  fullestName,
  isDating,
  isFarEcho,
  isReprint,
  nameFromEcho,
  repeatsForSubsection,
  takeFarEcho,
} from "./echoes.js";

/** A leader that may come with a name, as one from a user's pattern does. */
export type NamedLeader = Leader & { name?: string | null };

export interface Cut {
  front: Line[];
  parts: Part[];
}

export function cutAt(lines: readonly Line[], leaders: readonly NamedLeader[], ledger: Ledger): Cut {
  const byLine = new Map<Line, NamedLeader>();
  for (const leader of leaders) byLine.set(leader.line, leader);
  const cut: Cut = { front: [], parts: [] };
  for (const line of lines) {
    const previous = cut.parts.at(-1);
    const above = previous?.stretch ?? cut.front;
    const leader = byLine.get(line);
    if (previous && leaders.length === 1 && isReprint(previous, line)) {
      const part = newPart({ line, label: line.label });
      const name = fullestName(part, [previous.rest, ...above]);
      nameFromEcho(part, previous.leader, name, ledger);
      cut.front.push(...above);
      cut.parts[0] = part;
    } else if (previous && repeatsForSubsection(previous, line)) {
      ledger.excuse(line.paragraph, 0, line.label?.end ?? 0);
      above.push(...partOf(line, line.label?.end ?? 0));
    } else if (previous && !previous.rest && isFarEcho(previous, line)) {
      ledger.mark(previous.leader.paragraph, "skipped", "a line below repeats this number");
      cut.parts.pop();
      (cut.parts.at(-1)?.stretch ?? cut.front).push(...above);
      cut.parts.push(newPart(leader ?? { line, label: line.label }));
    } else if (previous && echoes(previous.leader, line, above) && previous.name === null) {
      takeOver(previous, leader ?? { line, label: line.label }, ledger);
    } else if (leader) {
      cut.parts.push(withLinesAbove(newPart(leader), above, ledger));
    } else {
      above.push(line);
    }
  }
  return cut;
}

function newPart({ line, label, name }: NamedLeader): Part {
  const number = label && [label.number, label.qualifier].filter(Boolean).join(" ");
  return {
    leader: line,
    label,
    number: number || null,
    name: name ?? null,
    isNamed: name !== undefined,
    start: line.paragraph.index,
    rest: partOf(line, label?.end ?? 0).at(0),
    stretch: [],
    asides: [],
    credits: [],
    dating: [],
  };
}

function takeOver(part: Part, leader: Leader, ledger: Ledger): void {
  const { rest, leader: heading, start, stretch, dating, asides } = part;
  Object.assign(part, newPart(leader), { start, asides, dating: [...dating, ...stretch.filter(isDating)] });
  ledger.mark(
    stretch.filter((line) => !isDating(line)).map(({ paragraph }) => paragraph),
    "navigation",
    "nothing but links",
  );
  nameFromEcho(part, heading, rest, ledger);
}

/** "[Section 5 effective until…]" just above section 5 is about it, not about the section before. */
function withLinesAbove(part: Part, above: Line[], ledger: Ledger): Part {
  const last = above.at(-1);
  if (last && isDating(last) && last.text.includes(` ${part.number} `)) part.dating = above.splice(-1);
  const cited = above.at(-1);
  const citesIt =
    cited !== undefined &&
    (part.label?.key.length ?? 0) > 1 &&
    /^\([^()]*[ /]([^ /()]+)\)(?: \(|$)/.exec(cited.text)?.[1] === part.number &&
    !/^\(\p{Lu}\p{Ll}/u.test(cited.text);
  if (citesIt) part.asides = above.splice(-1);
  takeFarEcho(part, above, ledger);
  const heading = above.at(-1);
  if (heading && echoes(heading, part.leader, [])) {
    above.pop();
    nameFromEcho(part, heading, partOf(heading, heading.label?.end ?? 0)[0], ledger);
  }
  return part;
}
