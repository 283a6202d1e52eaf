import { printable } from "../model/log.js";

/** For CSV and Markdown, which cannot escape a character that would steer a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

/** `JSON.stringify` leaves DEL, the C1 controls and the direction marks and overrides raw. The value stays the same. */
export function escapeControls(json: string): string {
  return json.replace(
    /[\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
