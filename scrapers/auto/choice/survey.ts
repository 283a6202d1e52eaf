import { absenceIn } from "../../../src/read/language/words/history.js";
import { isAttachment, isTransitory } from "../../../src/read/lines/divisions.js";
import type { Line } from "../../../src/read/lines/lines.js";
import { rankOf } from "../../../src/read/lines/tally.js";
import { hasLetters, hasNoStops, hasSentence } from "../../../src/read/lines/text.js";
import { boxAt, closest, sharedBox } from "../../../src/read/lines/tree.js";
import type { Leader } from "../../../src/read/passes/leader.js";
import { boldLead, type Run } from "../../../src/toolkit.js";

function linksAway({ paragraph: { runs } }: Line): boolean {
  for (let i = 0; i < runs.length && i < 3; i++) {
    const { href, superscript } = (runs[i] as Run).style;
    if (href && !superscript && !href.startsWith("#")) return true;
  }
  return false;
}

/** Answers, in constant time, what the readings of one page all ask of it. */
export class Survey {
  readonly lines: readonly Line[];
  readonly #proseBefore: number[] = [0];
  readonly #textBefore: number[] = [0];
  readonly #stopsBefore: number[] = [0];
  readonly #indexes: number[];
  readonly #linksBefore: number[] = [0];
  /** Where the headings of schedules and of transitory provisions stand. */
  readonly attachments: readonly number[];

  constructor(lines: readonly Line[]) {
    this.lines = lines;
    this.#indexes = lines.map(({ paragraph }) => paragraph.index);
    this.attachments = lines
      .filter((line) => !line.introduced && (isAttachment(line) || isTransitory(line)))
      .map(({ at }) => at);
    let [stops, length, prose, links] = [0, 0, 0, 0];
    for (const line of lines) {
      const { text } = line;
      if (line.prose > 0 && (hasSentence(text) || hasNoStops(text))) stops++;
      if (linksAway(line)) links++;
      length += text.length;
      prose += line.prose;
      this.#stopsBefore.push(stops);
      this.#linksBefore.push(links);
      this.#textBefore.push(length);
      this.#proseBefore.push(prose);
    }
  }

  prose(from = 0, to: number = this.lines.length): number {
    return Math.max((this.#proseBefore[to] ?? 0) - (this.#proseBefore[from] ?? 0), 0);
  }

  /** The page's prose, of which little counts that is outside the `<main>` that holds a line. */
  proseAround(at: number): number {
    const main = closest(this.lines[at]?.block ?? null, ({ tag }) => tag === "main");
    const inside = main
      ? this.prose(rankOf(this.#indexes, main.first), rankOf(this.#indexes, main.last + 1))
      : this.prose();
    return inside + (this.prose() - inside) / 4;
  }

  hasSentence(from: number, to: number): boolean {
    return (this.#stopsBefore[to] ?? 0) > (this.#stopsBefore[from] ?? 0);
  }

  /** Whether any of some lines opens with a link to another page. */
  linksAway(from: number, to: number = from + 1): boolean {
    return (this.#linksBefore[Math.min(to, this.lines.length)] ?? 0) > (this.#linksBefore[from] ?? 0);
  }

  proseShare(from: number, to: number): number {
    return this.prose(from, to) / ((this.#textBefore[to] ?? 0) - (this.#textBefore[from] ?? 0) || 1);
  }

  /** Where the first schedule after a line starts. */
  attachmentAfter(at: number): number {
    return this.attachments[rankOf(this.attachments, at + 1)] ?? this.lines.length;
  }

  /** Where the element that holds the leaders, and the start of the last one's wording, ends. */
  endOf(leaders: readonly Leader[]): number {
    const [first, last] = [leaders[0]?.line, leaders.at(-1)?.line];
    if (!first || !last) return 0;
    const wording = this.lines
      .slice(last.at, last.at + 12)
      .find(({ prose, text }, i) => prose > 0 && (i > 0 || text.length > 200));
    const reach = (first === last && wording) || last;
    const box = sharedBox(first.paragraph, reach.paragraph);
    const isParagraph = box.first === box.last || box.tag === "p";
    const holder = isParagraph
      ? (closest(boxAt(first.paragraph), ({ last: end }) => end > box.last) ?? box)
      : box;
    return rankOf(this.#indexes, holder.last + 1);
  }

  /** Whether a leader has wording, or a notice that it has none, before a line. */
  hasWording({ line, label }: Leader, before: number): boolean {
    if (this.prose(line.at, before) > 0) return true;
    const rest = line.text.slice(label?.end ?? line.text.length);
    if (absenceIn(rest) || (label !== undefined && rest.length > 80 && isLoose(line, line))) return true;
    for (let at = line.at + 1; at < Math.min(before, line.at + 5, this.lines.length); at++) {
      const below = this.lines[at] as Line;
      if (isLoose(below, line) || (at <= line.at + 2 && absenceIn(below.text))) return true;
    }
    if (label?.kind !== "unit" || line.link) return false;
    // However short, plain words after a bold heading that ends in a stop are no entry of a list.
    const lead = boldLead(line.paragraph);
    return lead.length > label.end && lead.endsWith(".") && hasLetters(line.text.slice(lead.length));
  }
}

/** Wording may lack its full stop, or be a table or a list. */
function isLoose({ link, displayed, text, paragraph }: Line, leader: Line): boolean {
  return (
    !link &&
    !displayed &&
    (text.length > 60 ||
      (leader.displayed && !leader.link && paragraph.container !== leader.paragraph.container))
  );
}
