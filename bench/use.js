import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Commits a dataset 100 times, each time with one more word in its first current section, which it returns. */
export function withHistory(directory) {
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@localhost.invalid", ...args], {
      cwd: directory,
    });
  const read = (file) => JSON.parse(readFileSync(join(directory, file), "utf8"));
  const write = (file, json) => writeFileSync(join(directory, file), `${JSON.stringify(json, null, 2)}\n`);
  const index = read("index.json");
  const entry = index.chapters.find(({ counts }) => counts.current > 0);
  const chapter = read(entry.file);
  const section = chapter.sections.find(({ status }) => status === "current");
  git("init", "--quiet");
  git("add", ".");
  for (let commit = 0; commit < 100; commit++) {
    section.text = section.text.replace("<p>", `<p>Word${commit} `);
    write(entry.file, chapter);
    entry.hash = createHash("sha256")
      .update(readFileSync(join(directory, entry.file)))
      .digest("hex");
    write("index.json", index);
    git("commit", "--quiet", "--all", "--message", `Change ${commit}`);
  }
  return section.id;
}
