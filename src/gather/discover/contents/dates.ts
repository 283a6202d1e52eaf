import { type Caption, captionDespiteDate } from "../links/caption.js";
import type { Row } from "../page/rows.js";

/** The list that a number stands in, and all of it but the last part. */
const seriesOf = ({ place }: Row, number: string): string =>
  `${place} ${number.replace(/\d+$/, (last) => (last.length > 2 ? "#" : ""))}`;

/** What looks like a date is a number in a list that has others of its series: 4.08.1900 after 4.08.1800. */
export function withDatesNumbered<T extends { caption: Caption; row: Row }>(lines: readonly T[]): T[] {
  const [series, days] = [new Set<string>(), new Set<string>()];
  const dated = lines.map(({ caption, row }) => {
    if (caption.number) {
      if (!caption.word) series.add(seriesOf(row, caption.number));
      return undefined;
    }
    const own = captionDespiteDate(row.links.length === 1 ? row.text : caption.text);
    // Named entries seldom fall on the same day of two years.
    if (own?.name && /^\d\d?[.-]/.test(own.number)) {
      const key = seriesOf(row, own.number);
      (days.has(key) ? series : days).add(key);
    }
    return own;
  });
  return lines.map((line, at) => {
    const caption = dated[at];
    return caption && series.has(seriesOf(line.row, caption.number)) ? { ...line, caption } : line;
  });
}
