import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Loading these file by file takes longer than parsing a page, in every thread. */
const BUNDLED =
  /^(?:zod|cheerio|css-(?:select|tree|what)|dom(?:handler|utils)|entities|htmlparser2|nth-check|parse5.*)$/;
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/** cheerio imports these to fetch and decode pages, which we never ask of it. */
const withoutCheeriosFetching = {
  name: "without cheerio's fetching",
  setup({ onResolve }) {
    onResolve({ filter: /^(?:undici|encoding-sniffer|whatwg-mimetype)$/ }, ({ path, importer }) =>
      importer.includes("cheerio") ? { path, external: true, sideEffects: false } : undefined,
    );
  },
};

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });

// The library stays as tsc wrote it; only the command is bundled.
const { metafile } = await build({
  entryPoints: { main: "dist/src/app/cli/main.js", worker: "dist/src/gather/batch/worker.js" },
  outdir: "dist/bin",
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.test(name)),
  plugins: [withoutCheeriosFetching],
  metafile: true,
});
await build({
  entryPoints: { search: "dist/src/use/site/search-script.js" },
  outdir: "dist/site",
  bundle: true,
  minify: true,
});
const folders = new Set(
  Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []),
);
const licences = [...folders].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, "utf8") : `${license}\n`}`;
});
writeFileSync("dist/bin/BUNDLED-LICENSES.txt", licences.join("\n"));
