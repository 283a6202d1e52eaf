import type { PageDocument } from "../../model/document.js";
import { plural } from "../../model/log.js";
import type { Saved } from "../../read/page/saved/unwrap.js";
import { chunkBy } from "../../sequence/index.js";
import type { Inspection } from "./inspection.js";

/** The facts about a page, for either report. */
export function overview({
  saved,
  encoding,
  scraper,
  paragraphs,
  document,
  fault,
}: Inspection): [string, string][] {
  const runs = [...chunkBy(paragraphs, ({ role }) => role)];
  const facts: [string, string | undefined][] = [
    ["Saved as", saved.wrappers.join(", holding ")],
    ["Address", saved.address],
    ["Sheets", describeSheets(saved.sheets)],
    ["Encoding", `${encoding.name} (${encoding.reason})`],
    ["Scraper", `${scraper.name} (${scraper.reason})`],
    ["Result", document && describeDocument(document)],
    ["Fault", fault?.message],
    ["Shape", runs.map((run) => (run.length > 1 ? `${run[0].role}×${run.length}` : run[0].role)).join(" ")],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

function describeSheets(sheets: Saved["sheets"]): string {
  const list = (label: string, wanted: boolean): string[] => {
    // The sheets that stood in the page have only made-up names in MHTML.
    const hrefs = [...sheets].filter(
      ([href, found]) => found === wanted && !(found && href.startsWith("cid:")),
    );
    return hrefs.length > 0 ? [`${label}: ${hrefs.map(([href]) => href).join(", ")}`] : [];
  };
  return [...list("read", true), ...list("not found", false)].join("; ");
}

function describeDocument(document: PageDocument): string {
  const warnings = plural(document.warnings.length, "warning");
  if (document.kind === "annotations") {
    return `annotations of chapter ${document.number}; entries: ${document.entries.length}; ${warnings}`;
  }
  const { number, name, edition, sections } = document;
  const current = sections.filter(({ status }) => status === "current").length;
  const title = [number && `chapter ${number}`, name, edition && `${edition} edition`]
    .filter(Boolean)
    .join(", ");
  return `${title && `${title}; `}${plural(sections.length, "section")}, ${current} current; ${warnings}`;
}
