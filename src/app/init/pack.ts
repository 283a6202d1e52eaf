import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { UsageError } from "../../model/errors.js";
import { toJson } from "../../store/disk/write.js";
import { tarball } from "./tar.js";

/** What `files` in package.json publishes. */
const OWN_FILES = /^(?:README\.md$|docs(?:\/|$)|dist(?:$|\/(?!src\/app$)))/;
const DEPENDENCY_FILES = /^(?!node_modules$|.*\.map$)/;

const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/**
 * The running catchline as an npm tarball, copied and not rebuilt. Its dependencies go in as they are
 * installed: npm 12 reads no lock file from a package, and this way nothing comes from a registry.
 */
export function packSelf(): Buffer {
  const root = dirname(createRequire(import.meta.url).resolve("catchline/package.json"));
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = manifestIn(root);
  const bundleDependencies = Object.keys(manifest.dependencies);
  const files = new Map<string, Buffer>([
    ["package/package.json", Buffer.from(toJson({ ...manifest, bundleDependencies }))],
  ]);
  for (const [place, folder] of layOut(root)) {
    for (const file of filesIn(folder, folder === root ? OWN_FILES : DEPENDENCY_FILES)) {
      files.set(`${place}/${file}`, readFileSync(join(folder, file)));
    }
  }
  return tarball(files);
}

/** Each package's folder on disk, by its place in the archive. A second version is nested under its user. */
function layOut(root: string): Map<string, string> {
  const places = new Map([["package", root]]);
  for (const [place, folder] of places) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) {
      const wanted = installed(name, folder);
      const visible = place
        .split("/node_modules/")
        .map((_, depth, parts) => places.get([...parts.slice(0, depth + 1), name].join("/node_modules/")))
        .findLast(Boolean);
      if (visible !== wanted) places.set(`${visible ? place : "package"}/node_modules/${name}`, wanted);
    }
  }
  return places;
}

function installed(name: string, user: string): string {
  const found = createRequire(join(user, "package.json"))
    .resolve.paths(`${name}/package.json`)
    ?.map((modules) => join(modules, name))
    .find((folder) => existsSync(join(folder, "package.json")));
  if (!found) throw new UsageError(`cannot pack catchline without ${name}; install it, or give --package`);
  return realpathSync(found);
}

function filesIn(root: string, wanted: RegExp, prefix = ""): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true })
    .filter(({ name }) => wanted.test(prefix + name))
    .flatMap((each) =>
      each.isDirectory() ? filesIn(root, wanted, `${prefix}${each.name}/`) : prefix + each.name,
    )
    .sort();
}
