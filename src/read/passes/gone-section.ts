import { absenceIn } from "../language/words/history.js";
import { type Line, paragraphsOf } from "../lines/lines.js";
import type { ChapterReading, ContentsEntry } from "../scraper/reading.js";

/** The page of a section that is listed as repealed may print no leader, and has no law. */
export function goneSection(
  { number, name }: ContentsEntry,
  lines: readonly Line[],
): ChapterReading | undefined {
  const status = absenceIn(name);
  if (!status || lines.some(({ prose, text }) => prose > 0 && !absenceIn(text))) return undefined;
  const section = { number, name: name.replace(/[ .]+$/, "") || null, status, body: [], law: [] };
  return { frontMatter: paragraphsOf(lines), sections: [section] };
}
