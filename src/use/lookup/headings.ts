/** The headings that begin at a section, given those of the one before. */
export function newHeadings(headings: readonly string[], before: readonly string[] = []): string[] {
  const at = headings.findIndex((heading, i) => heading !== before[i]);
  return at < 0 ? [] : headings.slice(at);
}
