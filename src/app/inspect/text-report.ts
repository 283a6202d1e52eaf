import type { Inspection } from "./inspection.js";
import { overview } from "./overview.js";
import { readingsLines } from "./readings.js";

export function inspectionLines(inspection: Inspection): string[] {
  const warnings = inspection.document?.warnings ?? [];
  const rows = inspection.paragraphs.map(({ paragraph: { index, text }, role, rule }) => {
    const start = text.length > 70 ? `${text.slice(0, 69)}…` : text;
    return `${String(index + 1).padStart(5)}  ${role.padEnd(12)}  ${start.padEnd(70)}  [${rule}]`;
  });
  return [
    ...overview(inspection).map(([name, value]) => `${`${name}:`.padEnd(10)}${value}`),
    "",
    ...readingsLines(inspection.weighed, inspection.refused),
    ...rows,
    "",
    `Warnings: ${warnings.length || "none"}`,
    ...warnings.map(({ code, place, message }) => `  ${code} at ${place}: ${message}`),
  ];
}
