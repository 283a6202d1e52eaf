import { doubtsIn } from "./findings.js";
import type { Inspection } from "./inspection.js";
import { overview } from "./overview.js";
import { readingsLines } from "./readings.js";

const shortened = (text: string): string => (text.length > 70 ? `${text.slice(0, 69)}…` : text);

export function inspectionLines(inspection: Inspection): string[] {
  const { paragraphs } = inspection;
  const doubts = doubtsIn([inspection]).flatMap(({ kind, remedy, places }) => [
    kind,
    ...places.flatMap(({ at, says }) =>
      at === undefined
        ? `  ${says}`
        : [`  paragraph ${at + 1}: ${says}`, `    > ${shortened(paragraphs[at]?.paragraph.text ?? "")}`],
    ),
    ...(remedy ? [`  ${remedy}`] : []),
  ]);
  const rows = paragraphs.map(
    ({ paragraph: { index, text }, role, rule }) =>
      `${String(index + 1).padStart(5)}  ${role.padEnd(12)}  ${shortened(text).padEnd(70)}  [${rule}]`,
  );
  return [
    ...(doubts.length > 0 ? doubts : ["Nothing is in doubt."]),
    "",
    ...overview(inspection).map(([name, value]) => `${`${name}:`.padEnd(10)}${value}`),
    "",
    ...rows,
    "",
    ...readingsLines(inspection.weighed, inspection.refused),
  ];
}
