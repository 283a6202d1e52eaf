import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Loading these file by file takes longer than parsing a page, in every thread. */
const BUNDLED = [
  "zod",
  "entities",
  "css-tree",
  "css-what",
  "parse5",
  "parse5-htmlparser2-tree-adapter",
  "domhandler",
];
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });

// The library stays as tsc wrote it; only the command is bundled.
await build({
  entryPoints: { main: "dist/src/app/cli/main.js", worker: "dist/src/gather/batch/worker.js" },
  outdir: "dist/bin",
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
});
const licences = [...BUNDLED, "domelementtype"].map(
  (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`,
);
writeFileSync("dist/bin/BUNDLED-LICENSES.txt", licences.join("\n"));
