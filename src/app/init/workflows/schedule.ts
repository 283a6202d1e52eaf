import { Cron } from "croner";
import { UsageError } from "../../../model/errors.js";
import { readSchedule } from "../../service/scheduler.js";

const MONTHS = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b/gi;
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const TERM = /^(?:\*|(\d+)(?:-(\d+))?)(?:\/\d+)?$/;
const SHORTEST_GAP_MS = 5 * 60_000;

/** The schedule as GitHub Actions takes it: POSIX cron, which is less than `serve` takes. */
export function githubSchedule(given: string): string {
  const fields = given.trim().split(/\s+/);
  const refuse = (rule: string) =>
    new UsageError(`the schedule "${given}" ${rule} that GitHub Actions takes`);
  readSchedule(fields.join(" "), "UTC");
  if (fields.length !== 5) throw refuse("must have the five fields");

  const [minute, hour, day, month = "", named = ""] = fields;
  const weekday = named
    .toLowerCase()
    .replace(new RegExp(WEEKDAYS.join("|"), "g"), (name) => `${WEEKDAYS.indexOf(name)}`);
  const terms = [minute, hour, day, month.replace(MONTHS, "1"), weekday].join().split(",");
  if (!terms.every((term) => TERM.test(term))) throw refuse("may have only the numbers, names and * , - /");
  for (const term of weekday.split(",")) {
    const [, from = "0", to = from] = TERM.exec(term) ?? [];
    if (+to > 6 || +from > +to) throw refuse("must keep to the weekdays from 0 (Sunday) to 6");
  }

  // The gaps are the same on every day that runs, and 300 runs that keep the rule span over a day.
  const runs = new Cron(`${minute} ${hour} * * *`, { utcOffset: 0 }).nextRuns(300).map(Number);
  if (runs.some((run, at) => run - (runs[at - 1] ?? 0) < SHORTEST_GAP_MS)) {
    throw refuse("must leave between runs the five minutes");
  }
  return fields.join(" ");
}

/** GitHub drops a cache that is unused for 7 days, and a weekly run may start late. */
export function outlivesCache(schedule: string): boolean {
  const days = new Cron(`0 0 ${schedule.split(" ").slice(2).join(" ")}`, { utcOffset: 0 })
    .nextRuns(400)
    .map(Number);
  return days.some((day, at) => day - (days[at - 1] ?? day) >= 7 * 86_400_000);
}
