import { ANNOUNCES_LIST } from "../language/words/formulas.js";
import { withoutToolLinks } from "../lines/controls.js";
import type { Ledger } from "../lines/ledger.js";
import { type Labelled, type Line, renumbered } from "../lines/lines.js";
import { toLines } from "../lines/measure.js";
import { share, without } from "../lines/tally.js";
import { announces } from "../lines/text.js";
import type { Page } from "../page/page.js";
import type { Paragraph } from "../page/paragraph.js";
import { type ContentsList, findContents } from "./contents.js";
import { withMarksRaised } from "./flat-marks.js";
import { type Footnote, findFootnotes } from "./footnotes.js";
import { takeSideNotes, withoutPermalinks } from "./insets.js";
import { navigationIn } from "./navigation.js";
import { withoutPrinting } from "./print.js";
import { quotedLines } from "./quoted.js";
import { withoutSelfLinks } from "./self-links.js";
import { stampsIn } from "./stamps.js";

/** All that can be known of a page before its sections are. */
export interface Evidence {
  /** All but the site's navigation and the footnotes. */
  body: readonly Line[];
  /** What is left of that without the contents lists. */
  lines: readonly Line[];
  quoted: ReadonlySet<Line>;
  lists: readonly ContentsList[];
  footnotes: readonly Footnote[];
  /** Of the passes that few pages need, those that this one did. */
  changedBy: string[];
}

export function gatherEvidence(
  paragraphs: readonly Paragraph[],
  anchors: Page["anchors"],
  ledger: Ledger,
): Evidence {
  const navigation = navigationIn(paragraphs);
  ledger.mark([...navigation], "navigation", "inside the site's navigation");
  return evidenceIn(paragraphs, navigation, anchors, ledger);
}

/** `passes` names those that a recipe switches on; by default, all. */
export function evidenceIn(
  paragraphs: readonly Paragraph[],
  navigation: ReadonlySet<Paragraph>,
  anchors: Page["anchors"],
  ledger: Ledger,
  passes?: ReadonlySet<string>,
): Evidence {
  const isOn = (pass: string): boolean => passes?.has(pass) ?? true;
  const stamps = isOn("stamps") ? stampsIn(paragraphs) : [];
  ledger.mark(
    [...stamps].filter((each) => !navigation.has(each)),
    "skipped",
    "changes with each fetch",
  );
  const own = without(paragraphs, new Set([...navigation, ...stamps]));
  const shown = isOn("permalinks") ? withoutToolLinks(withoutPermalinks(own, ledger), ledger) : own;
  const { body: printed, sideNotes } = isOn("printing")
    ? takeSideNotes(withoutPrinting(shown, ledger))
    : { body: shown, sideNotes: [] };
  const unlinked = withoutSelfLinks(printed, anchors);
  const all = toLines(isOn("footnotes") ? withMarksRaised(unlinked, anchors) : unlinked);
  const footnotes = isOn("footnotes") ? findFootnotes(all, anchors) : [];
  const noted = new Set(footnotes.flatMap(({ lines }) => lines));
  const body = noted.size > 0 ? renumbered(all.filter((line) => !noted.has(line))) : all;
  for (const line of toLines(sideNotes)) footnotes.push({ mark: "", from: line.paragraph, lines: [line] });
  const lists = isOn("contents") ? findContents(body) : [];
  const lines = lists.length > 0 ? unlisted(body, lists) : body;
  const isReprinted = printed.length !== shown.length || printed.some((each, i) => each !== shown[i]);
  const changedBy = [...(shown === own ? [] : ["permalinks"]), ...(isReprinted ? ["printing"] : [])];
  return { body, lines, quoted: quotedLines(lines), lists, footnotes, changedBy };
}

const NEAR_LEADER = [-2, -1, 1, 0];

/** A list is the page's contents only if it lists the sections or their headings. Any other is wording, and is put back. */
export function confirmContents(
  evidence: Evidence,
  leaders: readonly { line: Line }[],
  ledger: Ledger,
): Evidence {
  if (evidence.lists.length === 0) return evidence;
  const numbers = new Map<number, string | undefined>();
  for (const { line } of leaders)
    for (const step of NEAR_LEADER) numbers.set(line.at + step, line.label?.number);
  const starts = new Set(leaders.map(({ line }) => line));
  const leads = (line: Line): boolean =>
    starts.has(line) || (numbers.has(line.at) && numbers.get(line.at) === line.label?.number);
  const first = leaders[0]?.line.paragraph.index ?? 0;
  const lists = evidence.lists.filter(
    ({ bodies, lines }) =>
      lines.every(({ link, paragraph }) => link || paragraph.index < first) ||
      (share(bodies, leads) >= 0.5 && !isEnacted(lines, evidence.body, first)),
  );
  for (const { lines } of lists)
    ledger.mark(
      lines.map(({ paragraph }) => paragraph),
      "contents",
      "printed again with its wording",
    );
  return { ...evidence, lists, lines: unlisted(evidence.body, lists) };
}

/** A section may itself enact the list: "The table of contents for this Act is as follows:" */
function isEnacted([opening]: readonly Line[], body: readonly Line[], firstLeader: number): boolean {
  const at = opening ? body.indexOf(opening) : 0;
  return body
    .slice(Math.max(at - 2, 0), at)
    .some(
      ({ paragraph, text }) => paragraph.index >= firstLeader && announces(text) && ANNOUNCES_LIST.test(text),
    );
}

export function entriesOf({ lists }: Evidence): Labelled[] {
  return lists.flatMap(({ entries }) => entries);
}

function unlisted(body: readonly Line[], lists: readonly ContentsList[]): Line[] {
  const listed = new Set(lists.flatMap(({ lines }) => lines));
  return renumbered(body.filter((line) => !listed.has(line)));
}
