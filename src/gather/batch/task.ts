import { basename } from "node:path";
import { codeOf, messageOf } from "../../model/errors.js";
import { unpadded } from "../../model/numbers.js";
import { contentsFault } from "../../read/guards/losses.js";
import { cutOffFault } from "../../read/guards/page.js";
import { parseInFull } from "../../read/parse.js";
import type { Scraper } from "../../read/scraper/scraper.js";
import { type Candidate, toCandidate } from "../../store/dataset/candidate.js";
import { stemOf } from "./file-names.js";
import { type Input, readInput, STANDARD_INPUT } from "./inputs.js";
import { sheetsBeside } from "./style-sheets.js";

export interface Job {
  /** A name or a file, which each thread loads for itself. */
  scraper: string | undefined;
  output: "indented" | "line" | "dataset";
}

export interface Result {
  /** The document as it is printed. A damaged page has this and a fault. */
  printed?: Uint8Array;
  candidate?: Candidate;
  warnings: number;
  fault?: { code: string; message: string } | undefined;
}

/** All the work on one page that any thread can do. */
export function runTask(input: Input, { output }: Job, scraper: Scraper | undefined): Result {
  try {
    const number = output === "dataset" ? numberFromName(input.path) : undefined;
    const extraction = parseInFull(readInput(input), {
      scraper,
      number,
      url: input.url,
      contentType: input.contentType,
      styleSheet: sheetsBeside(input),
    });
    const { document } = extraction;
    const warnings = document.warnings.length;
    if (output === "dataset") return { candidate: toCandidate(extraction), warnings };
    const printed = Buffer.from(`${JSON.stringify(document, null, output === "indented" ? 2 : 0)}\n`);
    const fault = cutOffFault(extraction) ?? contentsFault(extraction);
    return { printed, warnings, fault: fault && { code: fault.code, message: fault.message } };
  } catch (error) {
    return { warnings: 0, fault: { code: codeOf(error), message: messageOf(error) } };
  }
}

/** A page that prints no chapter number is filed under its file's name. */
function numberFromName(path: string): string | undefined {
  if (path === STANDARD_INPUT) return undefined;
  const plain = stemOf(basename(path)).normalize("NFKD").replace(/\p{M}/gu, "");
  const safe = plain.replace(/[^\w.-]+/g, "-").replace(/^[._-]+|[.-]+$/g, "");
  return unpadded(safe.slice(0, 100)) || undefined;
}
