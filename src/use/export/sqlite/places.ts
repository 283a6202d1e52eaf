import { compareSections, countBefore, withoutPinpoint } from "../../lookup/reach.js";
import type { Database } from "../../sqlite-engine.js";

/** SQL cannot order section numbers, so each gets its place among them, and each citation the places it spans. */
export function fillPlaces(database: Database): void {
  const ordered = database
    .all("SELECT DISTINCT number FROM sections WHERE number IS NOT NULL")
    .map(({ number }) => String(number))
    .sort(compareSections);
  const places = new Map(ordered.map((number, i) => [number, i + 1]));

  database.function("place_of", (number) => places.get(String(number)) ?? null);
  // An end that the dataset lacks moves inward, so a citation of a missing section spans nothing.
  database.function("end_of", (pinpoint, isFirst) => {
    const number = places.has(String(pinpoint)) ? String(pinpoint) : withoutPinpoint(String(pinpoint));
    return places.get(number) ?? countBefore(ordered, number) + Number(isFirst);
  });
  database.exec(`
    UPDATE sections SET place = place_of(number) WHERE number IS NOT NULL;
    UPDATE citations SET first_place = end_of(target, 1), last_place = end_of(coalesce(through, target), 0)
      WHERE kind IN ('section', 'range') AND target IS NOT NULL;
    UPDATE citations SET first_place = NULL, last_place = NULL WHERE first_place > last_place;`);
}
