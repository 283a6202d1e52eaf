export const STATUS_BRANCH = "crawl-status";
export const STATUS_SCRIPT_FILE = ".github/record-check.mjs";

/** It needs only Node and git, so that it can record a run in which catchline did not start. */
export const STATUS_SCRIPT = `// Records when a source was checked on a branch of its own, apart from the law's history.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const BRANCH = "refs/heads/${STATUS_BRANCH}";
const AUTHOR = ["-c", "user.name=catchline", "-c", "user.email=catchline@localhost"];
const [source, outcome, out] = process.argv.slice(2);
const git = (args, input) => execFileSync("git", [...AUTHOR, ...args], { input, encoding: "utf8" }).trim();
const json = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

const run = json(\`\${out ?? json("catchline.config.json").out ?? "datasets"}/.catchline/\${source}/last-run.json\`);
const now = \`\${new Date().toISOString().slice(0, 19)}Z\`;
let result = outcome === "success" ? "ok" : "failed";
if (result === "ok" && run.paused) result = run.remaining ? \`paused, \${run.remaining} to go\` : "paused";
if (run.held?.length && !run.error) result = \`\${run.held.length} held back\`;

function record() {
  const exists = git(["ls-remote", "origin", BRANCH]) !== "";
  if (exists) git(["fetch", "--quiet", "origin", BRANCH]);
  const status = exists ? JSON.parse(git(["show", "FETCH_HEAD:status.json"])) : {};
  const last_success_at = result === "ok" ? now : (status[source]?.last_success_at ?? null);
  status[source] = { checked_at: now, result, last_success_at };
  const rows = Object.entries(status).map(
    ([name, each]) => \`| \${name} | \${each.checked_at} | \${each.result} | \${each.last_success_at ?? "never"} |\`,
  );
  const heading = ["# Last checked", "", "| Source | Last run | Result | Last success |", "| --- | --- | --- | --- |"];
  const files = { "README.md": [...heading, ...rows.sort()].join("\\n"), "status.json": JSON.stringify(status, null, 2) };
  const entries = Object.entries(files).map(
    ([name, text]) => \`100644 blob \${git(["hash-object", "-w", "--stdin"], \`\${text}\\n\`)}\\t\${name}\\n\`,
  );
  const tree = git(["mktree"], entries.join(""));
  const commit = git(["commit-tree", tree, ...(exists ? ["-p", "FETCH_HEAD"] : []), "-m", \`\${source}: \${result}\`]);
  git(["push", "--quiet", "origin", \`\${commit}:\${BRANCH}\`]);
}

// Another source's job may push first.
for (let attempt = 1; ; attempt++) {
  try {
    record();
    break;
  } catch (error) {
    if (attempt === 8) throw error;
    await sleep(Math.random() * 1000 * attempt);
  }
}
`;
