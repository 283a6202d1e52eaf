const SCRIPT = String.raw`\.(?:php\d?|aspx?|jsp|cfm|cgi|pl|do|action|dll|exe|shtml)`;
const ADDED_AFTER_SCRIPT = new RegExp(String.raw`(${SCRIPT})\.html$`, "i");
/** A Windows mirror has "@" for "?". Other names hold "@" too, so it must look like a query. */
const WINDOWS_QUERY = new RegExp(String.raw`(?<=${SCRIPT}|\.html?|\.css)@|@(?=[^@]*=)`, "i");
const GENERIC_DOMAINS = /^(?:com|org|net|gov|edu|int|mil|info|biz|law|legal|city|example|test|localhost)$/;

/** The address, relative to the host's folder, that wget would have saved under this name. */
export function addressOfName(name: string): string {
  const cut = name.lastIndexOf("/") + 1;
  const leaf = name.slice(cut);
  const mark = leaf.includes("?") ? leaf.indexOf("?") : leaf.search(WINDOWS_QUERY);
  const file = mark < 0 ? leaf.replace(ADDED_AFTER_SCRIPT, "$1") : leaf.slice(0, mark);
  const query = mark < 0 ? "" : `?${leaf.slice(mark + 1).replace(/\.(?:html|css)$/, "")}`;
  const path = name.slice(0, cut) + (file === "index.html" ? "" : file);
  return path.replace(/[#?\\]/g, encodeURIComponent) + query.replaceAll("#", "%23").replaceAll("%2F", "/");
}

/** The host that a folder is named for, if it is. A Windows mirror has "+" before the port. */
export function hostOfFolder(folder: string): string | undefined {
  const [, name = "", port] = /^([a-z\d.-]+)(?:[:+](\d{1,5}))?$/.exec(folder) ?? [];
  const domain = /.\.([a-z]+)$/.exec(name)?.[1] ?? "";
  const isHost =
    /^(?:localhost|\d+(?:\.\d+){3})$/.test(name) || GENERIC_DOMAINS.test(domain) || isCountry(domain);
  const host = port ? `${name}:${port}` : name;
  // Section numbers such as 1.2.3.4 look like addresses too, but are seldom loopback's or given a port.
  const isNumber = /^[\d.]+$/.test(host) && !host.startsWith("127.");
  return isHost && !isNumber && URL.canParse(`https://${host}`) ? host : undefined;
}

function isCountry(code: string): boolean {
  if (code.length !== 2) return false;
  return (
    new Intl.DisplayNames("en", { type: "region", fallback: "none" }).of(code.toUpperCase()) !== undefined
  );
}

export const isLoopback = (host: string): boolean => /^(?:localhost|127(?:\.\d+){3})(?::|$)/.test(host);
