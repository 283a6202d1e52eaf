import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { validateDataset } from "../../../src/index.ts";
import { catchline } from "../../helpers/command.js";
import { commitFiles, git, repositories } from "../../helpers/git.js";
import { contentsOf, scratch, writeFiles } from "../../helpers/scratch.js";
import { amended, ERROR_PAGE, oregon, startSite } from "../../helpers/site.js";
import { chapterPage, someSections } from "../../helpers/word-page.js";

const lastMessage = (folder) => git(folder, "log", "-1", "--format=%B");

async function published() {
  const repository = repositories();
  const source = await oregon(undefined, { out: repository.out });
  expect(await source.crawl({ push: true })).toMatchObject({ ok: true, pushed: true });
  return { ...repository, ...source };
}

it("commits the dataset's files and nothing else, and nothing when nothing changed", async () => {
  const work = scratch({ "staged.txt": "x", "ors/notes.txt": "x" });
  git(work, "init");
  git(work, "add", "--all");
  const { crawl } = await oregon([901], { out: work });
  expect((await crawl({ commit: true })).commit).toBe(git(work, "rev-parse", "HEAD"));
  expect(git(work, "ls-tree", "-r", "--name-only", "HEAD").split("\n")).toEqual(
    [".gitattributes", "chapters/901.json", "index.json", "redirects.json", "schema.json"].map(
      (file) => `ors/${file}`,
    ),
  );
  expect(git(work, "status", "--porcelain")).toBe("A  ors/notes.txt\nA  staged.txt");
  expect(await crawl({ commit: true })).toMatchObject({ ok: true, commit: null });
  expect(git(work, "rev-list", "--count", "HEAD")).toBe("1");
});

it("says in the message what happened to each section, while a held chapter stays out", async () => {
  const { crawl, serve, remote } = await published();
  const sections = someSections(9);
  sections[0][2] = "The keeper may sleep. [1999 c.12 §1; 2025 c.1 §1]";
  sections[1] = ["020", "", "[Repealed by 2025 c.1 §2]"];
  sections[2] = ["030", "", "[Renumbered 903.100]"];
  serve(901, chapterPage(901, sections));
  serve(902, ERROR_PAGE);
  serve(903, chapterPage(903, someSections(8), { edition: 2025 }));
  expect(await crawl({ push: true })).toMatchObject({ ok: false, pushed: true });
  expect(
    lastMessage(remote),
  ).toBe(`ors: update chapters 901, 903 (1 added, 1 amended, 1 repealed, 1 renumbered)

Chapter 901 (Invented Matters): changed
  Added: 901.090
  Amended: 901.010
  Repealed: 901.020
  Renumbered: 901.030 as 903.100

Chapter 903 (Invented Matters): new edition (2025), same wording`);
});

it("commits an accepted removal", async () => {
  const { crawl, serve, remote, work } = await published();
  serve(902, 404);
  await crawl({ push: true, accept: "902" });
  expect(lastMessage(remote)).toMatch(/^ors: remove chapter 902\n/);
  expect(git(work, "status", "--porcelain")).toBe("");
});

it.each([
  ["damaged", (file) => writeFileSync(file, "{")],
  ["deleted", rmSync],
])("commits nothing while a file is %s by another hand", async (_, damage) => {
  const { crawl, serve, directory, clone } = await published();
  damage(join(directory, "chapters/902.json"));
  serve(901, amended(901));
  expect(await crawl({ push: true, chapters: "901" })).toMatchObject({
    commit: null,
    error: expect.stringContaining("902.json"),
  });
  expect((await crawl({ push: true })).ok).toBe(true);
  expect(validateDataset(join(clone(), "datasets/ors"))).toMatchObject({ valid: true, chapters: 3 });
});

it("stops a stalled push when asked to", async () => {
  const [{ crawl, work }, stop] = [await published(), new AbortController()];
  const host = await startSite([["/law.git/info/refs?service=git-receive-pack", () => stop.abort()]]);
  git(work, "remote", "set-url", "origin", `${host.url}/law.git`);
  expect((await crawl({ push: true, signal: stop.signal })).error).toContain("was stopped");
});

it("keeps a page's words as text in the message", async () => {
  const { crawl, serve, work } = await published();
  serve(901, amended(901).replace("— Invented Matters", "— --amend $(touch x) `touch x` &#27;[2J"));
  await crawl({ commit: true });
  expect(lastMessage(work)).toContain("(--amend $(touch x) `touch x` \ufffd[2J)");
  expect(git(work, "status", "--porcelain")).toBe("");
});

it("rebases a rejected push, and leaves the user's own work as it was", async () => {
  const { crawl, serve, remote, work, clone } = await published();
  const other = clone();
  commitFiles(other, { "LICENSE.md": "x" }, "Add a licence");
  git(other, "push");
  writeFiles(work, { "README.md": "Edited\n", "staged.txt": "x" });
  git(work, "add", "staged.txt");
  serve(901, amended(901));
  expect(await crawl({ push: true })).toMatchObject({ ok: true, commit: expect.stringMatching(/\w{40}/) });
  expect(git(remote, "log", "--format=%s", "-2")).toBe("ors: update chapter 901 (1 amended)\nAdd a licence");
  expect(git(work, "rev-parse", "HEAD")).toBe(git(remote, "rev-parse", "HEAD"));
  expect(git(work, "status", "--porcelain")).toBe(" M README.md\nA  staged.txt");
  expect(git(work, "worktree", "list").split("\n")).toHaveLength(1);
});

it("joins two machines' crawls of different chapters into a valid dataset", async () => {
  const { crawl, serve, clone, directory, chapter } = await published();
  for (const number of [901, 902]) serve(number, amended(number));
  await crawl({ push: true, chapters: "901", out: join(clone(), "datasets") });
  expect((await crawl({ push: true, chapters: "902" })).ok).toBe(true);
  expect([901, 902].map((number) => chapter(number).sections[0].text.includes("dusk"))).toEqual([true, true]);
  expect(
    [directory, join(clone(), "datasets/ors")].flatMap((each) => validateDataset(each).problems),
  ).toEqual([]);
});

it("neither blends nor forces two texts of one chapter", async () => {
  const { crawl, serve, clone, remote, work } = await published();
  serve(901, amended(901));
  await crawl({ push: true, out: join(clone(), "datasets") });
  const theirs = git(remote, "rev-parse", "HEAD");
  serve(901, chapterPage(901, someSections(9)));
  expect((await crawl({ push: true })).error).toContain(
    "conflicting change to datasets/ors/chapters/901.json",
  );
  expect(git(remote, "rev-parse", "HEAD")).toBe(theirs);
  expect(git(work, "status", "--porcelain", "--branch")).toBe("## main...origin/main [ahead 1, behind 1]");

  expect(() => git(work, "pull", "--rebase")).toThrow();
  await expect(crawl({ push: true })).rejects.toThrow("a rebase or a merge is unfinished");
  git(work, "rebase", "--abort");
  git(work, "reset", "--keep", "@{upstream}");
  expect((await crawl({ push: true })).ok).toBe(true);
});

it("pushes later what could not be pushed", async () => {
  const { crawl, serve, remote } = await published();
  writeFiles(remote, { "hooks/pre-receive": "#!/bin/sh\necho closed; exit 1\n" });
  chmodSync(join(remote, "hooks/pre-receive"), 0o755);
  serve(901, amended(901));
  const { commit, error } = await crawl({ push: true });
  expect(error).toContain("remote: closed");
  chmodSync(join(remote, "hooks/pre-receive"), 0o644);
  expect(await crawl({ push: true })).toMatchObject({ ok: true, commit: null, pushed: true });
  expect(git(remote, "rev-parse", "HEAD")).toBe(commit);
});

it("never shows the credentials in a remote's URL", async () => {
  const [{ flags, work, out }, host] = [await published(), await startSite([])];
  git(
    work,
    "remote",
    "set-url",
    "origin",
    `${host.url.replace("//", "//clerk:s3cret@")}/law.git?access_token=s3cret`,
  );
  const { status, stdout, stderr } = await catchline([...flags, "--push", "--log-level", "debug"], {
    env: { GIT_TRACE: "1" },
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining("git push failed")]);
  expect(stdout + stderr + JSON.stringify(contentsOf(out))).not.toContain("s3cret");
});

it("says before any request that there is no repository", async () => {
  const { site, crawl, directory } = await oregon();
  await expect(crawl({ commit: true })).rejects.toThrow("not in a git repository");
  expect([site.requests, existsSync(directory)]).toEqual([[], false]);
});

it("keeps the bytes through core.autocrlf, also in a checkout from before the attributes", async () => {
  const { crawl, serve, clone, work } = await published();
  git(work, "rm", "datasets/ors/.gitattributes");
  git(work, "commit", "-m", "As an older version left it");
  git(work, "push");
  git(work, "config", "core.autocrlf", "true");
  for (const number of [901, 902]) serve(number, amended(number));
  await crawl({ push: true, chapters: "901", out: join(clone(), "datasets") });
  expect(await crawl({ push: true, chapters: "902" })).toMatchObject({ ok: true, pushed: true });
  expect(validateDataset(join(clone(), "datasets/ors")).problems).toEqual([]);
});

it.each([
  ["git ignores", { ".gitignore": "chapters/\n" }],
  ["does not match its hash", { ".gitattributes": "901.json filter=edit\n" }],
])("pushes nothing and says %s", async (words, files) => {
  const { work, out } = repositories();
  writeFiles(work, files);
  git(work, "config", "filter.edit.clean", "sed s/901/109/");
  const { crawl } = await oregon([901], { out });
  expect(await crawl({ push: true })).toMatchObject({ pushed: false, error: expect.stringContaining(words) });
});

it.each([false, true])("leaves out a commit that the remote purged (fetched since: %s)", async (fetched) => {
  const { crawl, serve, remote, work } = await published();
  commitFiles(work, { "private.txt": "x" }, "Mistake");
  git(work, "push");
  git(remote, "update-ref", "refs/heads/main", "main~");
  if (fetched) git(work, "fetch");
  serve(901, amended(901));
  expect((await crawl({ push: true })).ok).toBe(true);
  expect(git(remote, "log", "--format=%s")).not.toContain("Mistake");
});

it.each(["remote.pushDefault", "branch.main.pushRemote"])("follows %s", async (key) => {
  const [{ crawl, serve, remote, work }, fork] = [await published(), scratch()];
  const before = git(remote, "rev-parse", "main");
  git(fork, "init", "--bare");
  git(work, "remote", "add", "fork", fork);
  git(work, "config", key, "fork");
  serve(901, amended(901));
  const { commit } = await crawl({ push: true });
  expect([remote, fork].map((each) => git(each, "rev-parse", "main"))).toEqual([before, commit]);
});

it.each([
  ["detached HEAD", ["checkout", "--detach"]],
  ["no remote", ["remote", "remove", "origin"]],
])("reports %s before any request", async (words, change) => {
  const { work, out } = repositories();
  git(work, ...change);
  const { site, crawl } = await oregon([901], { out });
  await expect(crawl({ push: true })).rejects.toThrow(words);
  expect(site.requests).toEqual([]);
});
