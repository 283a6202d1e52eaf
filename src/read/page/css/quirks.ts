const LEGACY_DOCTYPE =
  /"-\/\/(?:ietf|microsoft|netscape|softquad|w3o|webtechs|w3c\/\/dtd (?:w3 )?html ?(?:3|4\.0 [ft]|experimental|\/))/i;
const WITHOUT_SYSTEM_ID = /"-\/\/w3c\/\/dtd html 4\.01 [ft][^"]*"\s*$/i;

/** Whether a browser reads the page in quirks mode, as it does when the doctype is missing or old. */
export function isQuirky(html: string): boolean {
  const start = html.slice(0, 8192).replace(/<!--.*?(?:-->|$)|<\?[^<>]*>/gs, "");
  const doctype = /^\s*<!doctype\s*html\b([^>]*)>/i.exec(start)?.[1];
  return doctype === undefined || LEGACY_DOCTYPE.test(doctype) || WITHOUT_SYSTEM_ID.test(doctype);
}
