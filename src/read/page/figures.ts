import { createHash } from "node:crypto";
import { type AnyNode, type Element, isTag, isText } from "domhandler";
import { collapse } from "./line.js";
import { withoutSession } from "./session-ids.js";

/** These only group or restyle the signs of a formula. */
const PLAIN = /^(?:math|semantics|m(?:row|style|padded|space|text|[ino]))$/;
const GEOMETRY = /^(?:d|points|transform|[cr]?[xy][12]?|r|width|height)$/;
/** What sites add to an address to defeat caches. */
const STAMP = /^(?:(?:v|ver|version|t|ts|time|timestamp|_|cb|cache|nocache|rand|itok)=|\d*$)/i;

const fingerprint = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** A line that tells one formula, picture or embedded document from another. */
export function describeFigure(element: Element): string {
  const { name, attribs } = element;
  if (name === "math") return `formula ${signsOf(element)}`.trim();
  if (name === "svg") return `drawing ${fingerprint(element.children.map(shapesOf).join(""))}`;
  const words = collapse(attribs.alt ?? "").trim();
  const file = fileOf((attribs["data-src"] ?? attribs.src ?? attribs.data ?? "").trim());
  return [name === "img" ? "picture" : name, file, words && `(${words})`].filter(Boolean).join(" ");
}

function signsOf(node: AnyNode): string {
  if (isText(node)) return collapse(node.data).trim();
  if (!isTag(node) || node.name.startsWith("annotation")) return "";
  const parts = node.children.map(signsOf).filter(Boolean);
  return PLAIN.test(node.name) ? parts.join(" ") : `${node.name.replace(/^m/, "")}(${parts.join(", ")})`;
}

function shapesOf(node: AnyNode): string {
  if (isText(node)) return node.data.trim();
  if (!isTag(node)) return "";
  const geometry = Object.entries(node.attribs).filter(([name]) => GEOMETRY.test(name));
  return `<${node.name} ${geometry.sort().join(" ")}>${node.children.map(shapesOf).join("")}`;
}

/** Without its folder, which a saved copy or a new edition spells otherwise. */
function fileOf(address: string): string {
  if (/^data:/i.test(address)) return fingerprint(address.replace(/\s/g, ""));
  const [path = "", query = ""] = withoutSession(address).replace(/#.*/s, "").split("?");
  const kept = query.split("&").filter((pair) => !STAMP.test(pair));
  return path.slice(path.lastIndexOf("/") + 1) + (kept.length > 0 ? `?${kept.join("&")}` : "");
}
