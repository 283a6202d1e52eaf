import { escapeAttribute, escapeText } from "../../../read/page/simple-html.js";
import { withoutControls } from "../../controls.js";

/** `content` is XML already. An attribute with no value is left out. */
export function element(name: string, attributes: Record<string, string | undefined>, content = ""): string {
  let open = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) open += ` ${key}="${escapeAttribute(value)}"`;
  }
  return content ? `<${open}>${content}</${name}>` : `<${open}/>`;
}

/** For an element that holds no text of its own, so that white space in it means nothing. */
export function block(
  name: string,
  attributes: Record<string, string | undefined>,
  ...parts: string[]
): string {
  const content = parts.join("");
  return `${element(name, attributes, content && `\n${content}`)}\n`;
}

/** An element of plain text, or nothing if there is no text. */
export function line(name: string, text: string | null): string {
  return text ? `<${name}>${escapeText(text)}</${name}>\n` : "";
}

/** XML cannot hold these characters even escaped. */
export function xmlSafe(xml: string): string {
  return withoutControls(xml).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
