import { PageError } from "../../../model/errors.js";
import { decode, type Source, sourceFromText } from "../encoding/decode.js";
import { savedFrom, webAddress, withInnerLinks } from "./addresses.js";
import { otherFileType } from "./file-type.js";
import { gunzip, isGzip } from "./gzip.js";
import { isMhtml, type Mhtml, readMhtml } from "./mhtml.js";
import { shownSource } from "./source-view.js";
import { capturedAddress, isArchived, withoutArchive } from "./web-archive.js";

/** Gives a linked style sheet by its `href` as the page spells it, or `undefined` if it is not to be had. */
export type FindStyleSheet = (href: string) => Uint8Array | string | undefined;

/** What is known of a page from the way in which it was saved. */
export interface Saved {
  /** What was taken off the page, outermost first. */
  wrappers: string[];
  /** Where the copy says that the page is published. */
  address: string | undefined;
  /** Whether each linked style sheet that was looked for was found, by its `href`. */
  sheets: Map<string, boolean>;
}

export interface Unwrapped extends Omit<Saved, "sheets"> {
  source: Source;
  /** Gives the sheets that were saved in the same file. */
  ownSheet: FindStyleSheet | undefined;
}

/** A download tool can compress what the server had compressed already. */
const MOST_GZIP_LAYERS = 2;

/** The page as its publisher served it, out of whatever it was saved in. */
export function unwrap(input: Uint8Array | string, contentType?: string): Unwrapped {
  const wrappers: string[] = [];
  const { source: outer, mhtml } = openFile(input, contentType, wrappers);
  let source = outer;
  let address = webAddress(mhtml?.location) ?? savedFrom(source.markup);

  const shown = shownSource(source);
  if (shown !== undefined) {
    wrappers.push("a view of the source");
    source = sourceFromText(shown, source.encoding);
  }
  if (isArchived(source.markup, address)) {
    wrappers.push("a web archive's copy");
    address = capturedAddress(source.markup, address);
    source = { ...source, markup: withoutArchive(source.markup) };
  }
  if (address) source = { ...source, markup: withInnerLinks(source.markup, address) };
  return { source, wrappers, address, ownSheet: mhtml?.styleSheet };
}

function openFile(
  input: Uint8Array | string,
  contentType: string | undefined,
  wrappers: string[],
): { source: Source; mhtml?: Mhtml } {
  const openMhtml = (bytes: Buffer): { source: Source; mhtml: Mhtml } => {
    wrappers.push("MHTML");
    const mhtml = readMhtml(bytes);
    return { source: decodeWebPage(mhtml.page, mhtml.contentType), mhtml };
  };
  let source: Source;
  if (typeof input === "string") {
    source = sourceFromText(input, { name: "utf-8", reason: "given as text" });
  } else {
    let bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
    while (isGzip(bytes) && wrappers.length < MOST_GZIP_LAYERS) {
      wrappers.push("gzip");
      bytes = gunzip(bytes);
    }
    if (isMhtml(bytes.toString("latin1", 0, 8192))) return openMhtml(bytes);
    source = decodeWebPage(bytes, contentType);
  }
  // An archive that came as text, or that an editor saved as UTF-16, shows only now.
  return isMhtml(source.markup) ? openMhtml(Buffer.from(source.markup)) : { source };
}

function decodeWebPage(bytes: Buffer, contentType: string | undefined): Source {
  const type = otherFileType(bytes);
  if (type) throw new PageError("not-html", `this is ${type}, not an HTML page`);
  const decoded = decode(bytes, contentType);
  if (decoded.markup.slice(0, 1024).split("\0").length > 3) {
    throw new PageError("not-html", "this is binary data, not an HTML page");
  }
  return decoded;
}
