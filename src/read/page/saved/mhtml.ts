import { PageError } from "../../../model/errors.js";
import { contentOf, leavesOf, mediaTypeOf, type Part, parameterOf, readPart } from "./mime.js";
import { decodeSheet } from "./sheet-text.js";

export interface Mhtml {
  page: Buffer;
  contentType: string | undefined;
  /** Where the page was saved from. Word makes up a `file:` address. */
  location: string | undefined;
  styleSheet: (href: string) => string | undefined;
}

const HEADER_WINDOW = 8192;

/** Whether a file, read as text or as Latin-1, opens with the headers of a MIME message. */
export function isMhtml(start: string): boolean {
  const text = fromFirstHeader(start.slice(0, HEADER_WINDOW));
  if (!/^[\w-]+:/.test(text)) return false;
  const { headers } = readPart(text);
  return headers.has("mime-version") || /^multipart\//i.test(headers.get("content-type") ?? "");
}

export function readMhtml(bytes: Buffer): Mhtml {
  const message = readPart(fromFirstHeader(bytes.toString("latin1")));
  const parts = leavesOf(message);
  const pages = parts.filter((part) => /^(?:text\/html|application\/xhtml\+xml)$/.test(mediaTypeOf(part)));
  const start = parameterOf(message, "start");
  const root = pages.find(({ headers }) => start && headers.get("content-id") === start) ?? pages[0];
  if (!root) throw new PageError("not-html", "the MHTML archive holds no HTML page");
  const location =
    locationOf(root) ?? message.headers.get("snapshot-content-location") ?? locationOf(message);

  const keyOf = (href: string): string => {
    const url = URL.parse(href, location) ?? URL.parse(href, "file:///");
    return url?.href.split("#", 1)[0] ?? href;
  };
  const byAddress = new Map<string, Part>();
  for (const part of parts) {
    const id = part.headers.get("content-id")?.replace(/^<|>$/g, "");
    for (const name of [locationOf(part), id && `cid:${id}`]) if (name) byAddress.set(keyOf(name), part);
  }
  return {
    page: contentOf(root),
    contentType: root.headers.get("content-type"),
    location,
    styleSheet(href) {
      const part = byAddress.get(keyOf(href));
      return part && !pages.includes(part)
        ? decodeSheet(contentOf(part), part.headers.get("content-type"))
        : undefined;
    },
  };
}

function locationOf({ headers }: Part): string | undefined {
  return headers.get("content-location");
}

/** An editor may have added a byte-order mark or blank lines. */
function fromFirstHeader(text: string): string {
  return text.replace(/^(?:\xef\xbb\xbf)?\s*/, "");
}
