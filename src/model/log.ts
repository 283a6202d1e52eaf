type LogMethod = (fields: object, message: string) => void;

/** The part of a pino logger that catchline uses. */
export interface Logger {
  debug: LogMethod;
  info: LogMethod;
  warn: LogMethod;
  error: LogMethod;
}

const ignore = (): void => {};
export const SILENT: Logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };

/** Hides the user and password of any URL in a text, and tokens in its query. */
export function redact(text: string): string {
  return text
    .replace(/(:\/\/)[^\s/]*@/g, "$1***@")
    .replace(/([?&]\w{0,20}(?:token|key|password|secret)=)[^\s&'"]+/gi, "$1***");
}

/** Keeps a page's words from moving the cursor, reordering a line or starting a new one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (char) => (/\s/.test(char) ? " " : "\ufffd"));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
