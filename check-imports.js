/** Part of `npm run lint`: Biome finds files that import each other, but not folders. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const files = ["src", "scrapers"].flatMap((top) =>
  readdirSync(top, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${top}/${file.replaceAll("\\", "/")}`),
);
/** The package's entry points only gather what the folders export. */
const folderOf = (file) =>
  posix.dirname(file) === "src" ? file.replace(/\.[jt]s$/, "") : posix.dirname(file);

const faults = [];
const imports = new Map();
for (const file of files) {
  for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)) {
    const target = posix.join(posix.dirname(file), path);
    if (file.startsWith("src/") && /^scrapers\/\w+\/(?!index\.js$).*\.js$/.test(target))
      faults.push(`${file} imports ${target}, which is a scraper's inside`);
    const [from, to] = [folderOf(file), folderOf(target)];
    if (from !== to) imports.set(from, (imports.get(from) ?? new Map()).set(to, file));
  }
}

const visited = new Set();
function visit(folder, way) {
  const at = way.findIndex(([each]) => each === folder);
  if (at >= 0)
    faults.push(
      `folders import each other: ${way
        .slice(at)
        .map(([, file]) => file)
        .join(" -> ")} -> ${folder}`,
    );
  if (visited.has(folder)) return;
  visited.add(folder);
  for (const [next, file] of imports.get(folder) ?? []) visit(next, [...way, [folder, file]]);
}
for (const folder of imports.keys()) visit(folder, []);

for (const fault of faults) process.stderr.write(`${fault}\n`);
process.exitCode = Number(faults.length > 0);
