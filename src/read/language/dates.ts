const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** The source of a pattern for a date printed as "July 1, 2022". */
export const LONG_DATE: string = `(?:${MONTHS.join("|")}) \\d{1,2}, ?\\d{4}`;

/** "July 1, 2022" as "2022-07-01", some days later if asked; `null` for no such day. */
export function isoDate(printed: string | undefined, daysLater = 0): string | null {
  const [, month = "", day, year] = /^(\w+) (\d{1,2}), ?(\d{4})$/.exec(printed ?? "") ?? [];
  const date = new Date(Date.UTC(Number(year), MONTHS.indexOf(month), Number(day)));
  if (!MONTHS.includes(month) || date.getUTCDate() !== Number(day)) return null;
  date.setUTCDate(date.getUTCDate() + daysLater);
  return date.toISOString().slice(0, 10);
}
