import { boldLead } from "../../../src/toolkit.js";
import { isAttachment, isTransitory } from "../evidence/divisions.js";
import type { Line } from "../evidence/lines.js";
import { rankOf } from "../evidence/tally.js";
import { hasSentence } from "../evidence/text.js";
import { boxAt, closest, sharedBox } from "../evidence/tree.js";
import { absenceIn } from "../words/history.js";
import type { Leader } from "./readings.js";

const HAS_NO_STOPS = /[\p{Script=Thai}\p{Script=Lao}]/u;

/** Answers, in constant time, what the readings of one page all ask of it. */
export class Survey {
  readonly lines: readonly Line[];
  readonly #proseBefore: number[] = [0];
  readonly #textBefore: number[] = [0];
  readonly #stopsBefore: number[] = [0];
  readonly #indexes: number[];
  readonly #attachments: number[];

  constructor(lines: readonly Line[]) {
    this.lines = lines;
    this.#indexes = lines.map(({ paragraph }) => paragraph.index);
    this.#attachments = lines
      .filter((line) => !line.introduced && (isAttachment(line) || isTransitory(line)))
      .map(({ at }) => at);
    lines.forEach(({ prose, text }, at) => {
      this.#stopsBefore.push(
        (this.#stopsBefore[at] ?? 0) +
          Number(prose > 0 && (hasSentence(text) || HAS_NO_STOPS.test(text[0] ?? ""))),
      );
      this.#textBefore.push((this.#textBefore[at] ?? 0) + text.length);
      this.#proseBefore.push((this.#proseBefore[at] ?? 0) + prose);
    });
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

  proseShare(from: number, to: number): number {
    return this.prose(from, to) / ((this.#textBefore[to] ?? 0) - (this.#textBefore[from] ?? 0) || 1);
  }

  /** Where the first schedule after a line starts. */
  attachmentAfter(at: number): number {
    return this.#attachments[rankOf(this.#attachments, at + 1)] ?? this.lines.length;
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
    const below = this.lines.slice(line.at + 1, Math.min(before, line.at + 5));
    if (absenceIn(rest) || below.slice(0, 2).some(({ text }) => absenceIn(text))) return true;
    // However short, plain words after a bold heading that ends in a stop are no entry of a list.
    const lead = boldLead(line.paragraph);
    if (
      label?.kind === "unit" &&
      lead.length > label.end &&
      /\.$/.test(lead) &&
      /\p{L}/u.test(line.text.slice(lead.length)) &&
      !line.link
    )
      return true;
    // Wording may lack its full stop, or be a table or a list.
    const isLoose = (each: Line): boolean =>
      !each.link &&
      !each.displayed &&
      (each.text.length > 60 ||
        (line.displayed && !line.link && each.paragraph.container !== line.paragraph.container));
    return (label !== undefined && rest.length > 80 && isLoose(line)) || below.some(isLoose);
  }
}
