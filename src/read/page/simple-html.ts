import type { Container, Paragraph, Run } from "./paragraph.js";
import { withoutSession } from "./session-ids.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([char, entity]) => [entity, char]));

export function escapeText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, (char) => ESCAPES[char] ?? char) : text;
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"]/g, (char) => ESCAPES[char] ?? char);
}

export function unescapeHtml(html: string): string {
  return html.includes("&")
    ? html.replace(/&(?:amp|lt|gt|quot);/g, (entity) => UNESCAPES[entity] ?? "")
    : html;
}

/** A link's absolute address where it can be known; `null` for a script or anything else unsafe. */
export function safeLink(href: string, base: string | null): string | null {
  const trial = URL.parse(href, base ?? "https://relative.invalid/");
  if (!trial || !/^(?:https?|mailto):$/.test(trial.protocol)) return null;
  return withoutSession(base || URL.canParse(href) ? trial.href : href);
}

export function inlineHtml({ runs }: Paragraph, base: string | null): string {
  let html = "";
  for (const run of runs) html += runHtml(run, base);
  return html;
}

function runHtml({ text, style }: Run, base: string | null): string {
  const space = text[0] === " " ? " " : "";
  let html = escapeText(space ? text.slice(1) : text);
  if (style.superscript) html = `<sup>${html}</sup>`;
  if (style.subscript) html = `<sub>${html}</sub>`;
  if (style.struck) html = `<s>${html}</s>`;
  if (style.underline && !style.href) html = `<u>${html}</u>`;
  if (style.italic) html = `<i>${html}</i>`;
  if (style.bold) html = `<b>${html}</b>`;
  const link = style.href && safeLink(style.href, base);
  return space + (link ? `<a href="${escapeAttribute(link)}">${html}</a>` : html);
}

/**
 * Paragraphs as simplified HTML. A table or list is kept if it lies wholly among them; one that
 * reaches further only lays the page out.
 */
export function simpleHtml(paragraphs: readonly Paragraph[], base: string | null): string {
  const first = paragraphs[0];
  if (!first) return "";
  // What is left of a leader has lost its container, and so cannot open a table.
  const from = first.container ? first.index : first.index + 1;
  const to = paragraphs.at(-1)?.index ?? from;
  let byIndex: Map<number, Paragraph> | undefined;
  let renderedUpTo = -1;
  let html = "";
  for (const paragraph of paragraphs) {
    if (paragraph.index <= renderedUpTo) continue;
    const container = paragraph.container && outermostWithin(paragraph.container, from, to);
    if (container) {
      byIndex ??= new Map(paragraphs.map((each) => [each.index, each]));
      html += containerHtml(container, byIndex, base);
      renderedUpTo = container.last;
    } else {
      html += `<p>${inlineHtml(paragraph, base)}</p>`;
    }
  }
  return html;
}

function outermostWithin(innermost: Container, from: number, to: number): Container | undefined {
  let found: Container | undefined;
  for (let at: Container | null = innermost; at && at.first >= from && at.last <= to; at = at.parent) {
    if (at.tag === "ul" || at.tag === "ol" || (at.tag === "table" && hasColumns(at))) found = at;
  }
  return found;
}

/** The first and last paragraph of the innermost table with columns that holds a paragraph. */
export function enclosingTable(paragraph: Paragraph): { first: number; last: number } | undefined {
  let at = paragraph.container;
  while (at && at.tag !== "table") at = at.parent;
  return at && hasColumns(at) ? { first: at.first, last: at.last } : undefined;
}

const columnsKnown = new WeakMap<Container, boolean>();

/** A table with one filled cell a row only indents its wording. */
function hasColumns(table: Container): boolean {
  const filled = (cell: Container | number): boolean => typeof cell !== "number" && cell.last >= cell.first;
  const known =
    columnsKnown.get(table) ??
    table.children.some((row) => typeof row !== "number" && row.children.filter(filled).length > 1);
  columnsKnown.set(table, known);
  return known;
}

function containerHtml(container: Container, byIndex: Map<number, Paragraph>, base: string | null): string {
  const { tag, attributes, children } = container;
  if (container.last < container.first && !/^(?:td|th|li)$/.test(tag)) return "";
  const bare = children.length === 1 && /^(?:td|th|li|caption)$/.test(tag);
  const content = children.map((child) => {
    if (typeof child !== "number") return containerHtml(child, byIndex, base);
    const paragraph = byIndex.get(child);
    if (!paragraph) return "";
    return bare ? inlineHtml(paragraph, base) : `<p>${inlineHtml(paragraph, base)}</p>`;
  });
  return `<${tag}${attributes}>${content.join("")}</${tag}>`;
}

/** Simplified HTML back to plain text, a line for each paragraph, list item or table cell. */
export function plainLines(html: string): string[] {
  const lines: string[] = [];
  for (const piece of html.split(/<\/?(?:p|t[a-z]+|caption|[uo]l|li)(?: [^<>]*)?>/)) {
    if (piece) lines.push(unescapeHtml(piece.includes("<") ? piece.replace(/<[^<>]*>/g, "") : piece));
  }
  return lines;
}
