import { existsSync } from "node:fs";
import { expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { contentsOf } from "../../helpers/scratch.js";
import { amended, ERROR_PAGE, oregon } from "../../helpers/site.js";

it("reports what the real run then does, and leaves no trace", async () => {
  const { crawl, serve, out, flags, directory } = await oregon();
  expect(await crawl({ dryRun: true })).toMatchObject({ directory, chapters: { added: 3 } });
  expect(contentsOf(out)).toEqual({});
  await crawl();
  const before = contentsOf(out);
  serve(902, amended(902));
  const { changes } = await crawl({ dryRun: true, push: true, keepPages: true });
  expect((await catchline([...flags, "--dry-run"])).stdout).toMatch(/Amended: 902.*nothing was published/s);
  expect(contentsOf(out)).toEqual(before);
  expect((await crawl()).changes).toEqual(changes);
});

it("keeps a held page for inspect, and remembers a long Retry-After", async () => {
  const { crawl, serve } = await oregon();
  serve(901, ERROR_PAGE);
  serve(903, (response) => response.writeHead(429, { "retry-after": "3600" }).end());
  expect(existsSync((await crawl({ dryRun: true })).held[0].saved)).toBe(true);
  expect((await crawl()).requests).toBe(0);
});
