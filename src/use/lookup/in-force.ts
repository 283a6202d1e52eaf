import type { Section, Version } from "../../model/chapter.js";

interface Chosen {
  /** `undefined` for the section's main text. */
  version: Version | undefined;
  remarks: string[];
}

type Dated = Pick<Version, "operative_from" | "operative_until">;

const isDated = (text: Dated): boolean => text.operative_from !== null || text.operative_until !== null;

function isOperativeOn({ operative_from: from, operative_until: until }: Dated, day: string): boolean {
  return (from === null || from <= day) && (until === null || day < until);
}

export function describeDates({ operative_from: from, operative_until: until }: Dated): string {
  return (
    [from && `from ${from}`, until && `until ${until}`].filter(Boolean).join(" ") ||
    "on dates that are not certain"
  );
}

/** Of the printed texts whose dates hold the day, the one that began last; if there is none, the main text. */
export function chooseText(section: Section, day: string | undefined): Chosen {
  const { versions } = section;
  if (day === undefined) {
    const remarks = versions.map((each) => `Another text is printed, operative ${describeDates(each)}.`);
    if (isDated(section)) remarks.unshift(`This text is operative ${describeDates(section)}.`);
    return { version: undefined, remarks };
  }
  const order = (text: Dated): [string, string] => [text.operative_from ?? "", text.operative_until ?? "9"];
  const [best] = [section, ...versions]
    .filter((text) => isDated(text) && isOperativeOn(text, day))
    .sort((a, b) => order(b)[0].localeCompare(order(a)[0]) || order(a)[1].localeCompare(order(b)[1]));
  const remarks = versions
    .filter((version) => !isDated(version))
    .map(({ note }) => `Another text has no certain dates and may apply instead${note ? `: ${note}` : "."}`);
  if (best) remarks.unshift(`This is the text operative ${describeDates(best)}.`);
  else if (isDated(section)) {
    remarks.unshift(`No printed text is operative on ${day}; this one is ${describeDates(section)}.`);
  } else if (versions.length > 0) remarks.unshift(`This is the main text: no other is dated for ${day}.`);
  const lastChange = section.history.reduce((latest, { year }) => Math.max(latest, year ?? 0), 0);
  if (!best?.operative_from && Number(day.slice(0, 4)) <= lastChange) {
    remarks.push(`It was last changed in ${lastChange}, so it may have read differently on ${day}.`);
  }
  return { version: versions.find((version) => version === best), remarks };
}
