import type { Provision } from "../../../model/wording.js";
import { ANY_LEVELS, type Levels, leadingLabels, orderedLevels } from "./labels.js";
import { type OutlineLine, outline } from "./outline.js";
import { breakAtRunIns } from "./run-in.js";

export interface ProvisionTree {
  provisions: Provision[];
  /** The lines whose labels fall out of sequence. */
  outOfSequence: string[];
}

/** Nests lines by their labels. Read in order, the labels and texts give the lines back. */
export function buildProvisions(
  id: string,
  lines: readonly string[],
  styles: readonly string[] | undefined,
  isExcerpt = false,
): ProvisionTree {
  if (lines.length === 0) return { provisions: [], outOfSequence: [] };
  const root: Provision = { id, label: null, text: "", provisions: [] };
  const open = [root];
  const outlined = styles
    ? publishersOutline(lines, styles, isExcerpt)
    : bestOutline(lines, ANY_LEVELS, isExcerpt);
  const depthToCome = depthsToCome(outlined);
  let previous: Provision | undefined;

  outlined.forEach((line, i) => {
    if (line.labels.length > 0) {
      open.length = Math.min(open.length, line.depth + 1);
      previous = addLabelled(open, line);
      return;
    }
    const listEnds = (depthToCome[i] ?? -1) < open.length - 2;
    if (listEnds && !line.inForm && closesList(open, line.text)) {
      open.pop();
    } else if (previous && !line.inForm && continuesSentence(previous.text, line.text)) {
      previous.text += ` ${line.text}`;
      // One join is enough for a stray break, and it keeps the text from being read again and again.
      previous = undefined;
      return;
    }
    previous = { id: null, label: null, text: line.text, provisions: [] };
    (open.at(-1) ?? root).provisions.push(previous);
  });
  const outOfSequence = outlined.filter((line) => line.outOfSequence).map((line) => line.text);
  return { provisions: root.provisions, outOfSequence };
}

/** A section that was enacted with labels of its own, as uniform acts are, is read by those. */
function publishersOutline(
  lines: readonly string[],
  styles: readonly string[],
  isExcerpt: boolean,
): OutlineLine[] {
  const usual = bestOutline(lines, orderedLevels(styles), isExcerpt);
  const start = lines.findIndex((line) => leadingLabels(line, ANY_LEVELS).length > 0);
  if (start < 0 || usual.length !== lines.length || usual[start]?.labels.length || usual[start]?.inForm)
    return usual;
  const own = outline(lines, ANY_LEVELS, false);
  const isList = own.filter(({ labels, depth }) => labels.length > 0 && depth === 0).length > 1;
  const keepsUsual = start === 0 || usual.every(({ labels }) => labels.length === 0);
  return isList && keepsUsual && !own.some(({ outOfSequence }) => outOfSequence) ? own : usual;
}

/** Labels are looked for within lines only if those that open lines are out of sequence. */
function bestOutline(lines: readonly string[], levels: Levels, isExcerpt: boolean): OutlineLine[] {
  const strays = (outlined: OutlineLine[]): number => outlined.filter((line) => line.outOfSequence).length;
  const asPrinted = outline(lines, levels, isExcerpt);
  if (strays(asPrinted) === 0) return asPrinted;
  const broken = outline(breakAtRunIns(lines, levels), levels, isExcerpt);
  return strays(broken) < strays(asPrinted) ? broken : asPrinted;
}

function addLabelled(open: Provision[], { text, labels }: OutlineLine): Provision | undefined {
  let added: Provision | undefined;
  for (const label of labels) {
    const parent = open.at(-1);
    added = { id: `${parent?.id}(${label.token})`, label: label.printed, text: "", provisions: [] };
    parent?.provisions.push(added);
    open.push(added);
  }
  if (added) added.text = text.slice(labels.at(-1)?.end).trimStart();
  return added;
}

/** For each line, the depth of the next labelled line; -1 after the last. */
function depthsToCome(lines: readonly OutlineLine[]): number[] {
  const depths = new Array<number>(lines.length);
  let depth = -1;
  for (let i = lines.length - 1; i >= 0; i--) {
    depths[i] = depth;
    const line = lines[i];
    if (line?.labels.length) depth = line.depth;
  }
  return depths;
}

/** Wording after the last item of a list that runs on from a lead-in speaks of the whole list. */
function closesList(open: readonly Provision[], text: string): boolean {
  const [parent, item] = [open.at(-2), open.at(-1)];
  if (!parent || !item || item.provisions.length > 0 || item.text.endsWith(":")) return false;
  const before = parent.provisions.at(-2);
  if (!before?.label) return false;
  const runsOn = /[;,](?: and| or)?$/.test(before.text.slice(-8));
  if (!/[.,;]["”]?$/.test(item.text.slice(-2))) return runsOn && /^\p{Ll}/u.test(text);
  const leadIn = parent.text || (parent.provisions[0]?.label === null ? parent.provisions[0].text : "");
  return runsOn || /[:—]$/.test(leadIn.slice(-1));
}

function continuesSentence(before: string, text: string): boolean {
  return /^\p{Ll}/u.test(text) && /[\p{L}\d]$/u.test(before.slice(-1));
}
