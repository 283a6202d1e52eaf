import { chmodSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { validateDataset } from "../../../src/index.ts";
import { catchline, start } from "../../helpers/command.js";
import { git, repositories } from "../../helpers/git.js";
import { SEEDED } from "../../helpers/records.js";
import { contentsOf, writeFiles } from "../../helpers/scratch.js";
import { amended, chapterPath, oregon } from "../../helpers/site.js";

const PATIENT = { timeout: 30_000, interval: 2 };

it("excludes a second run, and is not blocked by a dead one", async () => {
  const { site, flags, serve, crawl } = await oregon();
  serve(902, () => {});
  const first = start(flags);
  await vi.waitFor(() => expect(site.paths()).toContain(chapterPath(902)), PATIENT);
  expect(await catchline(flags)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`locked by another run (process ${first.child.pid})`),
  });
  first.child.kill("SIGKILL");
  await first.ended;
  serve(902, amended(902));
  expect((await crawl()).ok).toBe(true);
});

it("leaves every file whole when killed at random points, and the next run publishes", {
  timeout: 180_000,
}, async () => {
  const { work, remote, out } = repositories();
  const numbers = [901, 902, 903, 904];
  const { site, flags, serve, crawl, directory, chapter } = await oregon(numbers, { out });
  await crawl({ push: true });
  // A run makes ten requests, so the later points fall in the index, the commit and the push.
  const points = fc.sample(fc.tuple(fc.constantFrom(1, 3, 5, 7, 10, 10, 10), fc.nat(9), fc.nat(15)), {
    ...SEEDED,
    numRuns: 12,
    unbiased: true,
  });
  let killed = 0;
  for (const [round, [requests, short, long]] of points.entries()) {
    for (const number of numbers) serve(number, amended(number, `hour ${round}`));
    site.requests.length = 0;
    const { child, ended } = start([...flags, "--push"]);
    await vi.waitFor(() => expect(site.requests.length).toBeGreaterThanOrEqual(requests), PATIENT);
    await sleep(requests < 10 ? short : long * 15);
    child.kill("SIGKILL");
    if ((await ended).signal) killed++;
    for (const [file, content] of Object.entries(contentsOf(directory))) {
      if (file.endsWith(".json")) expect(() => JSON.parse(content), file).not.toThrow();
    }
    const summary = await crawl({ push: true });
    expect(summary).toMatchObject({ error: null, held: [] });
    expect(summary.warnings.filter((each) => !each.endsWith("with no new credit"))).toEqual([]);
    expect(validateDataset(directory).problems).toEqual([]);
    expect(chapter(904).sections[0].text).toContain(`hour ${round}`);
    expect(git(work, "status", "--porcelain")).toBe("");
    expect(git(remote, "rev-parse", "HEAD")).toBe(git(work, "rev-parse", "HEAD"));
  }
  expect(killed).toBeGreaterThan(0);
});

it("clears git's lock when git was killed along with the run", async () => {
  const { work, out } = repositories();
  const { flags, crawl } = await oregon([901], { out });
  const hook = join(work, ".git/hooks/pre-commit");
  writeFiles(work, {
    ".git/hooks/pre-commit":
      "#!/bin/sh\nread -r _ _ _ run _ < /proc/$PPID/stat || run=$(ps -o ppid= -p $PPID)\nkill -9 $run $PPID\n",
  });
  chmodSync(hook, 0o755);
  expect((await catchline([...flags, "--commit"])).signal).toBe("SIGKILL");
  expect(existsSync(join(work, ".git/index.lock"))).toBe(true);
  rmSync(hook);
  expect((await crawl({ commit: true })).error).toBe(null);
  expect(git(work, "status", "--porcelain")).toBe("");
});
