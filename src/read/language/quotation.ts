/** Follows a quotation that runs over paragraphs, as when a law sets out the new text of another. */
export class Quotation {
  #depth = 0;

  get isOpen(): boolean {
    return this.#depth > 0;
  }

  read(text: string): void {
    const start = this.isOpen ? 0 : text.search(/["“«](?<=^.|[:—] ?.)/);
    if (start < 0) return;
    const wasOpen = this.isOpen;
    for (const { 0: mark, index } of text.slice(start).matchAll(/["“”«»]/g)) {
      const before = text[start + index - 1] ?? " ";
      const opens = mark === "“" || mark === "«" || (mark === '"' && /[ (:—]/.test(before));
      // Each paragraph of a long quotation may repeat the opening mark.
      if (opens && !(wasOpen && index === 0 && !/^.[^"”»]{1,60}["”»] /.test(text))) this.#depth++;
      if (!opens) this.#depth = Math.max(this.#depth - 1, 0);
    }
  }
}

/** For each line, whether it lies inside a quotation that opens a line and is closed. */
export function quotedLines(lines: readonly string[]): boolean[] {
  const quoted = new Array<boolean>(lines.length).fill(false);
  const quotation = new Quotation();
  let start = 0;
  lines.forEach((line, i) => {
    if (!quotation.isOpen) {
      if (!/^["“«]/.test(line)) return;
      start = i;
    }
    quotation.read(line);
    if (!quotation.isOpen) quoted.fill(true, start + 1, i + 1);
  });
  return quoted;
}
