import { CatchlineError, UsageError } from "../../model/errors.js";
import { dateSchema } from "../../model/primitives.js";
import { gitIn, isoTime, isShallow, type Moment, readTimeline, SHALLOW } from "./timeline.js";

const DATE = /^(\d{4}-\d\d?-\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export const describeMoment = ({ commit, date }: Moment): string =>
  `${date.slice(0, 10)} (commit ${commit.slice(0, 7)})`;

/** The commit that a name stands for. A date means the dataset's last commit by the end of that day, in UTC. */
export async function momentOf(directory: string, commitOrDate: string): Promise<Moment> {
  const [, day, time = "23:59:59", zone = "Z"] = DATE.exec(commitOrDate) ?? [];
  if (!day) return namedCommit(directory, commitOrDate);
  const limit = Date.parse(`${day}T${time}${zone}`);
  if (!dateSchema.safeParse(day).success || Number.isNaN(limit)) {
    throw new UsageError(`"${commitOrDate}" is not a date; write one like 2026-01-31`);
  }
  const { steps, isCut } = await readTimeline(directory);
  const step = steps.findLast(({ date }) => Date.parse(date) <= limit);
  if (step) return { commit: step.commit, date: step.date };
  const first = `${commitOrDate} is before the first commit of ${directory}, on ${describeMoment(steps[0] as Moment)}`;
  throw new CatchlineError("before-history", isCut ? `${first}: ${SHALLOW}` : first);
}

async function namedCommit(directory: string, name: string): Promise<Moment> {
  const shallow = await isShallow(directory);
  const git = gitIn(directory);
  // A name that starts with a dash would be taken for a flag, and one with a caret for an exclusion.
  const commit = /^[-^]/.test(name)
    ? undefined
    : await git.ask(["rev-parse", "--verify", "--quiet", `${name}^{commit}`]);
  if (!commit) {
    const unknown = `"${name}" is neither a commit of ${directory} nor a date like 2026-01-31`;
    throw shallow ? new CatchlineError("before-history", `${unknown}: ${SHALLOW}`) : new UsageError(unknown);
  }
  return { commit, date: isoTime(await git.run(["log", "-1", "--format=%at", commit, "--"])) };
}
