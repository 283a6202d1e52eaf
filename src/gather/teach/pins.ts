/** A pin is a page kept as a test: its bytes, and beside them what came with it and its approved records. */
import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod";
import { documentSchema, type PageDocument } from "../../model/document.js";
import { CatchlineError, messageOf, PageError } from "../../model/errors.js";
import { FORMAT_VERSION } from "../../model/primitives.js";
import { decodeSheet } from "../../read/page/saved/sheet-text.js";
import { parse } from "../../read/parse.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { checkJson, listIfPresent, readBytes, readJson } from "../../store/disk/read.js";
import { sha256, toJson, writeAtomically } from "../../store/disk/write.js";
import { forbidConversion } from "../../store/git/line-endings.js";
import { stemOf } from "../batch/file-names.js";
import { type Input, nameOf, readInput, STANDARD_INPUT } from "../batch/inputs.js";
import { sheetsBeside } from "../batch/style-sheets.js";
import { isAddress } from "../discover/dataset-name.js";
import { nameInRecipe } from "./recipe-file.js";

const PIN_FILE = /^(.+-[0-9a-f]{8})\.(?:html|json)$/;

const pinSchema = z.object({
  page: z.string(),
  url: z.string().nullable(),
  content_type: z.string().nullable(),
  fingerprint: z.string(),
  style_sheets: z.record(z.string(), z.string()),
  records: z.looseObject({}),
});

export interface Pin {
  /** The path of its two files, without their endings. */
  stem: string;
  /** Where it came from: an address, or a path from the pin's folder. */
  page: string;
  input: Input & { bytes: Uint8Array; sheets: Map<string, string> };
  records: PageDocument;
}

/** Returns the paths of the files written. If a page cannot be read, it throws and writes none. */
export function pinPages(inputs: readonly Input[], scraper: Scraper, fixtures: string): string[] {
  const pins = inputs.map((input) => {
    try {
      return pinOf(input, scraper, join(fixtures, scraper.name));
    } catch (cause) {
      if (!(cause instanceof PageError)) throw cause;
      throw new PageError(cause.code, `${nameOf(input)}: ${cause.message}`, { cause });
    }
  });
  return [...new Set(pins.flatMap(writePin))];
}

function pinOf(input: Input, scraper: Scraper, folder: string): Pin {
  const pinned = PIN_FILE.exec(basename(input.path))?.[1];
  if (pinned && resolve(dirname(input.path)) === resolve(folder)) {
    const pin = readPin(join(folder, pinned));
    return { ...pin, records: recordsOf(pin.input, scraper) };
  }
  const bytes = readInput(input);
  const sheets = new Map<string, string>();
  const find = sheetsBeside(input);
  const records = recordsOf({ ...input, bytes }, scraper, (href) => {
    const sheet = find?.(href);
    if (sheet !== undefined) sheets.set(href, decodeSheet(sheet));
    return sheets.get(href);
  });
  const isPiped = input.path === STANDARD_INPUT;
  const page = isPiped ? input.path : nameInRecipe(input.path, join(folder, "pin.json"));
  const stem = join(folder, `${plainName(page)}-${sha256(isPiped ? bytes : page).slice(0, 8)}`);
  return { stem, page, input: { ...input, bytes, sheets }, records };
}

export function recordsOf(input: Input, scraper: Scraper, styleSheet = sheetsBeside(input)): PageDocument {
  return parse(readInput(input), { scraper, url: input.url, contentType: input.contentType, styleSheet });
}

function plainName(page: string): string {
  const name = stemOf(basename((isAddress(page) && URL.parse(page)?.pathname) || page));
  return (name.toLowerCase().match(/[a-z0-9]+/g) ?? ["page"]).join("-").slice(0, 60);
}

/** Without carriage returns, which a checkout may add or remove. */
function fingerprintOf(bytes: Uint8Array): string {
  return sha256(bytes.filter((byte) => byte !== 0x0d));
}

/** The format's number and the wording of warnings change with catchline, not with the law. */
export function writePin({
  stem,
  page,
  input,
  records: { format_version, warnings, ...records },
}: Pin): string[] {
  const kept: z.infer<typeof pinSchema> = {
    page,
    url: input.url ?? null,
    content_type: input.contentType ?? null,
    fingerprint: fingerprintOf(input.bytes),
    style_sheets: Object.fromEntries(input.sheets),
    records,
  };
  forbidConversion(dirname(stem));
  writeAtomically(`${stem}.html`, input.bytes);
  writeAtomically(`${stem}.json`, toJson(kept));
  return [`${stem}.html`, `${stem}.json`];
}

/** The stems of a folder's pins. One of a pin's two files is enough, so that the loss of the other shows. */
export function listPins(folder: string): string[] {
  const stems = listIfPresent(folder).flatMap((file) => PIN_FILE.exec(file)?.[1] ?? []);
  return [...new Set(stems)].sort().map((stem) => join(folder, stem));
}

export function readPin(stem: string): Pin {
  const [path, file] = [`${stem}.html`, `${stem}.json`];
  try {
    const { page, url, content_type, fingerprint, style_sheets, records } = readJson(file, pinSchema);
    const bytes = readBytes(path);
    if (fingerprintOf(bytes) !== fingerprint) throw new Error(`${path}: it is not the page that was pinned`);
    const sheets = new Map(Object.entries(style_sheets));
    return {
      stem,
      page,
      input: {
        path,
        size: bytes.length,
        bytes,
        sheets,
        contentType: content_type ?? undefined,
        ...(url ? { url } : {}),
      },
      records: checkJson({ ...records, format_version: FORMAT_VERSION, warnings: [] }, file, documentSchema),
    };
  } catch (cause) {
    throw new CatchlineError("damaged-pin", `a pin is damaged: ${messageOf(cause)}`, { cause });
  }
}
