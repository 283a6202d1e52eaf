import { join } from "node:path";
import { expect, it } from "vitest";
import { crawl } from "../../../src/index.ts";
import { ferryCode } from "../../helpers/ferry-code.js";
import { git, repositories } from "../../helpers/git.js";
import { contentsOf } from "../../helpers/scratch.js";
import { amended, oregon, startSite } from "../../helpers/site.js";

const stamped = (page, stamp) => page.replace("</body>", `<!-- ${stamp} -->\r\n</body>`);

it("commits pages only with a change, and a clone reads the latest offline", async () => {
  const { out, clone } = repositories();
  const { crawl: run, serve } = await oregon([901, 902], { out });
  serve(901, stamped(amended(901), "09:00"));
  await run({ push: true });
  expect((await run({ keepPages: true, push: true })).commit).not.toBeNull();
  const other = clone();
  const there = { out: join(other, "datasets"), commit: true };
  serve(901, stamped(amended(901), "09:01"));
  expect((await run({ keepPages: true, push: true })).commit).toBeNull();
  expect((await run(there)).commit).toBeNull();

  serve(902, amended(902));
  await run({ push: true });
  git(other, "pull");
  expect(await run({ ...there, offline: true })).toMatchObject({
    ok: true,
    commit: null,
    chapters: { unchanged: 2 },
  });
});

it("commits no cookie, session id or form token, and a walked site still rebuilds", async () => {
  const { out, clone } = repositories();
  const secrets =
    '<input type="hidden" name="csrf_token" value="SECRET1"><link rel="home" href="/;jsessionid=SECRET2">';
  const site = await startSite(
    [...ferryCode([3, 3])].map(([path, page]) => [
      path,
      (response) =>
        response
          .writeHead(200, { "set-cookie": "id=SECRET3", "x-token": "SECRET4" })
          .end(page.replace("</body>", `${secrets}</body>`)),
    ]),
  );
  await crawl(`${site.url}/code/`, { name: "alder", out, delay: 0, keepPages: true, push: true });
  const other = clone();
  const committed = JSON.stringify(contentsOf(join(other, "datasets")));
  expect(committed).toContain("csrf_token");
  expect(committed).not.toContain("SECRET");
  expect(await crawl("alder", { out: join(other, "datasets"), offline: true })).toMatchObject({
    ok: true,
    chapters: { unchanged: 2 },
  });
  expect(git(other, "status", "--porcelain")).toBe("");
});
