import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { ROOT } from "../helpers/scratch.js";
import { isAbsent, realPath } from "./shared.js";

/** The score as docs/accuracy.md gives it. Raise these when it rises. */
const AT_LEAST = { pages: 57, sections: 3996, credits: 573, notes: 2050 };
/** The one alarm is of a closing formula that does stand in the last section, which the score lets pass. */
const AT_MOST = { silent: 0, "false alarms": 1 };

/** The tools exit with 1 unless all is right, and end with a line of figures. */
async function lastLine(tool, folder) {
  const run = promisify(execFile)("python3", [realPath(`tools/${tool}`), realPath(folder)], { cwd: ROOT });
  const { stdout } = await run.catch((failure) => failure);
  return { stdout, last: stdout.trim().split("\n").at(-1) };
}

describe.skipIf(isAbsent)("pages of other publishers", () => {
  it("score no worse than the docs say", { timeout: 600_000 }, async () => {
    const { stdout, last } = await lastLine("score", "corpus");
    const figure = (name) => Number(new RegExp(`${name} (\\d+)`).exec(last)?.[1]);
    for (const [name, least] of Object.entries(AT_LEAST))
      expect(figure(name), stdout).toBeGreaterThanOrEqual(least);
    for (const [name, most] of Object.entries(AT_MOST))
      expect(figure(name), stdout).toBeLessThanOrEqual(most);
  });

  it("are right in every small case of reading", { timeout: 300_000 }, async () => {
    const { stdout, last } = await lastLine("try-cases", join("cases", "reading"));
    expect(last, stdout).toMatch(/^([1-9]\d*) of \1 cases are right$/);
  });
});
