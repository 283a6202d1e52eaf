import { join, resolve } from "node:path";
import * as z from "zod";
import { indexSchema } from "../../model/dataset-index.js";
import { UsageError } from "../../model/errors.js";
import { INDEX_FILE, stateFolder } from "../../store/dataset/layout.js";
import { readJsonIfSound } from "../../store/disk/read.js";
import { toJson, writeAtomically } from "../../store/disk/write.js";
import { bareHost } from "../discover/links/addresses.js";

interface Destination {
  out: string;
  name: string;
}

const savedFromPath = ({ out, name }: Destination): string => join(stateFolder(out), name, "saved-from.json");

/** Two towns both have a chapter 1. `starts` are the copy's addresses; without any, only its folder tells it apart. */
export function refuseOtherSource(
  target: Destination,
  paths: readonly string[],
  starts: readonly string[],
): void {
  const directory = join(target.out, target.name);
  const chapters = readJsonIfSound(join(directory, INDEX_FILE), indexSchema)?.chapters ?? [];
  if (chapters.length === 0) return;
  const hosts = new Set(starts.map((url) => bareHost(new URL(url))));
  const earlier = readJsonIfSound(savedFromPath(target), z.array(z.string())) ?? [];
  const isSameFolder = paths.some((path) => earlier.includes(resolve(path)));
  if (chapters.every(({ url }) => (url ? hosts.has(bareHost(new URL(url))) : isSameFolder))) return;
  throw new UsageError(
    `${directory} holds chapters from another source than ${paths.join(", ")}; choose another --name, or use --accept with the chapters if this is the same code`,
  );
}

export function rememberSource(target: Destination, paths: readonly string[]): void {
  writeAtomically(savedFromPath(target), toJson(paths.map((path) => resolve(path))));
}
