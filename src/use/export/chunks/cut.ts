import { provisionLine, provisionLines } from "../../lookup/provisions.js";
import type { RowedProvision } from "../../tables/provisions.js";
import { partsWithin, sentencesOf } from "./sentences.js";

interface Lead {
  label: string | null;
  text: string;
}

/** What is never cut: a provision that fits, with all that is under it, or else a row or a sentence. */
interface Piece {
  text: string;
  /** What joins it to the piece before. */
  glue: string;
  leads: readonly Lead[];
  /** The pinpoints that hold it, outermost first. */
  path: readonly string[];
  /** A passage that starts here ends with this provision, which keeps its citation narrow. */
  within: string | undefined;
}

const leadText = (leads: readonly Lead[]): string => leads.map((lead) => `${provisionLine(lead)}\n`).join("");

/** A section's wording as passages, each after the lead-ins that it stands under. */
export function cutProvisions(
  provisions: readonly RowedProvision[],
  size: number,
): { pinpoint: string | undefined; text: string }[] {
  const passages: Pick<Piece, "text" | "path" | "within">[] = [];
  for (const { text, glue, leads, path, within } of piecesOf(provisions, [], [], size)) {
    const open = passages.at(-1);
    const lead = fitted(leads, size - text.length);
    // A passage of nothing but lead-ins says nothing that the next does not.
    if (open && lead.startsWith(`${open.text}\n`)) passages.pop();
    else if (
      open &&
      open.text.length + 1 + text.length <= size &&
      (!open.within || path.includes(open.within))
    ) {
      open.text += glue + text;
      open.path = open.path.filter((id, i) => id === path[i]);
      continue;
    }
    passages.push({ text: lead + text, path, within });
  }
  return passages.map(({ path, text }) => ({ pinpoint: path.at(-1), text }));
}

function* piecesOf(
  provisions: readonly RowedProvision[],
  outer: readonly Lead[],
  above: readonly string[],
  size: number,
): Generator<Piece> {
  let opening: Lead[] = [];
  for (const [i, provision] of provisions.entries()) {
    const { id, label, text, row } = provision;
    const leads = [...outer, ...opening, ...(row?.head ? [{ label: null, text: row.head }] : [])];
    const path = id ? [...above, id] : above;
    const first = { glue: "\n", leads, path, within: above.at(-1) };
    const whole = provisionLines([provision]).filter(Boolean).join("\n");
    if (leadText(leads).length + whole.length <= size) {
      if (whole) yield { ...first, text: whole };
    } else {
      const room = size - (label ? label.length + 1 : 0);
      const parts = row && text.length <= room ? [text] : partsWithin(text, room);
      const head = parts[0]?.trimEnd() ?? "";
      const labelled = label ? [...leads, { label, text: "" }] : leads;
      if (label || head) yield { ...first, text: provisionLine({ label, text: head }) };
      for (const [n, part] of parts.slice(1).entries()) {
        const glue = parts[n]?.endsWith(" ") ? " " : "";
        yield { text: part.trimEnd(), glue, leads: labelled, path, within: path.at(-1) };
      }
      yield* piecesOf(provision.provisions, label || text ? [...leads, provision] : leads, path, size);
    }
    // "As used in this chapter:" has no label, and so stands beside its list and not above it.
    const opensList = /[:—]$/.test(text) || (i === 0 && provisions[1]?.label && !text.endsWith("."));
    if (!label && !row && text && opensList) opening = [provision];
  }
}

/** Lead-ins that do not fit are cut to their last sentences, and then dropped from the outermost. */
function fitted(leads: readonly Lead[], room: number): string {
  if (leadText(leads).length <= room) return leadText(leads);
  const short = leads.map(({ label, text }) => ({ label, text: sentencesOf(text).at(-1) ?? "" }));
  while (short.length > 0 && leadText(short).length > room) short.shift();
  return leadText(short);
}
