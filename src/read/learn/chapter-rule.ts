import { castRoles } from "../recipe/roles.js";
import type { Rule } from "../recipe/rules.js";
import type { Sample } from "./truth.js";

/** A rule for the line that names the chapter, if each page has one such line, and a number of its own there. */
export function chapterRule(samples: readonly Sample[], rules: readonly Rule[]): Rule[] {
  const found = samples.map(({ ruled, page }) => {
    const named = castRoles(ruled, rules).taken.filter(
      ({ line, role }) =>
        line.label?.word === "chapter" && !line.link && (role === "heading" || role === "matter"),
    );
    // In a crawl, the contents pages name the chapters.
    return named.length === 1 && named[0]?.zone === "front" && !page.listed ? named[0].line.label : undefined;
  });
  const [first] = found;
  const isSound =
    first && found.every(Boolean) && new Set(found.map((label) => label?.number)).size === found.length;
  return isSound && samples.length > 1
    ? [{ is: "chapter", label: first.spelling, look: ["not link"], where: ["front"] }]
    : [];
}
