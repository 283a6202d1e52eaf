import type { Ledger } from "../../../../src/read/lines/ledger.js";
import { findEach } from "../../../../src/read/lines/tally.js";
import { tidyName } from "../../../../src/read/passes/names.js";
import type { Cut } from "../../cut/cut.js";
import { namesAbove } from "./above.js";
import { namesBelow } from "./below.js";
import { runInNames, setOffNames } from "./beside.js";
import { learnTrimming } from "./trimming.js";

export function findNames(cut: Cut, word: string, ledger: Ledger): void {
  const { parts } = cut;
  const trimRest = learnTrimming(
    findEach(parts, ({ rest }) => rest),
    parts.length,
    ledger,
  );
  for (const part of parts) if (part.rest) part.rest = trimRest(part.rest);
  setOffNames(parts);
  const onOwnLines = new Map([...namesBelow(parts), ...namesAbove(cut, word)]);
  if (onOwnLines.size * 2 < parts.length) runInNames(parts);
  const trim = learnTrimming([...onOwnLines.values()], onOwnLines.size, ledger);
  for (const [part, line] of onOwnLines) {
    ledger.mark(line.paragraph, "section", "a name on its own line");
    const trimmed = trim(line);
    part.name = [part.name, trimmed && tidyName(trimmed)].filter(Boolean).join(" ") || null;
    ledger.excuseMarks(line.paragraph);
    part.start = Math.min(part.start, line.paragraph.index);
  }
  for (const part of parts) part.stretch = findEach(part.stretch, (line) => (line.prose ? line : trim(line)));
}
