import { plural } from "../../model/log.js";
import { validateDataset } from "../../store/dataset/validate.js";
import { printJson, printLines } from "./terminal.js";

export async function run([directory = ""]: string[], { json }: { json?: boolean }): Promise<number> {
  const result = validateDataset(directory);
  const { valid, chapters, sections, warnings, problems } = result;
  const counts = [
    plural(chapters, "chapter"),
    plural(sections, "section"),
    plural(warnings, "audit warning"),
  ];
  const verdict = valid ? `valid: ${counts.join(", ")}` : `not valid: ${plural(problems.length, "problem")}`;
  await (json ? printJson(result) : printLines([...problems, `${directory} is ${verdict}`]));
  return valid ? 0 : 1;
}
