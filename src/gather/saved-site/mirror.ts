import { readFileSync, statSync } from "node:fs";
import { unwrapPage } from "../../read/page/page.js";
import { bareHost } from "../discover/links/addresses.js";
import type { FinalReply } from "../fetch/fetcher.js";
import { AddressMap, hostAndPath } from "./address-map.js";
import { namingPath, readAt, refuseOverLimit } from "./files.js";
import { baseFromStart, baseOf, NOWHERE, SAMPLE, sampleLinks } from "./mirror-bases.js";
import type { MirrorFile } from "./mirror-files.js";
import { bytesOfPath, hasStrayBytes, unescaped, withStraysEscaped } from "./raw-bytes.js";
import type { SavedSite } from "./saved-site.js";

interface PlacedFile {
  file: MirrorFile;
  url: string;
}

/** A wget mirror, or any folder of saved pages. */
export class Mirror implements SavedSite {
  readonly pages: readonly string[];
  readonly hasAddresses: boolean;
  readonly #byAddress = new AddressMap<PlacedFile>();
  /** By file name, which is how links are spelled after `wget -k`. */
  readonly #byName = new Map<string, PlacedFile>();
  readonly #hasOwnLinks: boolean;

  constructor(files: readonly MirrorFile[], start: URL | undefined) {
    // A browser's folder of a page's parts holds frames and advertisements, never the start page.
    const pages = files.filter(({ type, name }) => type === "text/html" && !/_files\//.test(name));
    const main = mainHost(pages, start);
    const own = pages.filter(({ host }) => host === main);
    const links = sampleLinks(own);
    const fixed = start && baseFromStart(start, own);
    const bases = new Map(fixed ? [[main, fixed.base]] : []);
    const urls = new Map<MirrorFile, string>();
    const decoders = files.some(({ name }) => hasStrayBytes(name)) ? decodersOf(own) : [];
    const misread = new Map<string, PlacedFile | undefined>();
    for (const file of files) {
      const base = bases.get(file.host) ?? baseOf(file.host, own, links);
      bases.set(file.host, base);
      const url = start && file === fixed?.page ? start : new URL(`./${file.address}`, base);
      const entry = { file, url: url.href };
      urls.set(file, entry.url);
      if (!this.#byAddress.exactly(url)) this.#byAddress.set(url, entry);
      const folder = hostAndPath(new URL(base));
      this.#byName.set(folder + withStraysEscaped(file.name), entry);
      // `wget -k` writes a name's bytes into the links, where they are read as the page's text.
      const readings = hasStrayBytes(file.name)
        ? decoders.map((decode) => decode(bytesOfPath(file.name)))
        : [];
      for (const name of new Set(readings))
        misread.set(folder + name, misread.has(folder + name) ? undefined : entry);
    }
    for (const [name, entry] of misread) if (entry && !this.#byName.has(name)) this.#byName.set(name, entry);
    const first = start && this.#find(start)?.file;
    const ordered = [...(first ? [first] : []), ...own, ...pages];
    this.pages = [...new Set(ordered.flatMap((file) => urls.get(file) ?? []))];
    this.hasAddresses = !(bases.get(main) ?? NOWHERE).startsWith(NOWHERE);
    // `wget -k` leaves no link that starts at the root, and no relative link to a folder.
    this.#hasOwnLinks = links.some((link) => /^\/(?!\/)|^[^:]*\/$/.test(link));
  }

  respell(address: string): string {
    const url = URL.parse(address);
    const entry = url && this.#byName.get(hostAndPath(url) + unescaped(url.search));
    if (!entry || (this.#hasOwnLinks && url.pathname.endsWith("/index.html"))) return address;
    // A file's name has lost the difference between "%26" and "&", which a link that wget left alone still has.
    const isOriginal = this.#byAddress.exactly(url) === entry && !/%25[\da-f]{2}/i.test(address);
    return (isOriginal ? new URL(entry.url).origin + url.pathname + url.search : entry.url) + url.hash;
  }

  async get(address: string): Promise<FinalReply | undefined> {
    const url = URL.parse(address);
    if (!url) return undefined;
    const direct = this.#find(url);
    const entry = direct ?? this.#findMoved(url);
    if (!entry) return undefined;
    const { path, type } = entry.file;
    refuseOverLimit(
      path,
      namingPath(path, (bytes) => statSync(bytes).size),
    );
    const body = namingPath(path, (bytes) => readFileSync(bytes));
    return { status: 200, headers: { "content-type": type }, body, movedTo: direct ? undefined : entry.url };
  }

  #find(url: URL): PlacedFile | undefined {
    const name = hostAndPath(url) + unescaped(url.search);
    return (
      this.#byAddress.exactly(url) ??
      this.#byName.get(name) ??
      this.#byName.get(`${name}.html`) ??
      this.#byName.get(`${name}.css`) ??
      this.#byName.get(name.replace("?", "@")) ??
      this.#byAddress.get(withPath(url, url.pathname.replace(/\/index\.html$/, "/"))) ??
      this.#besideFolder(name)
    );
  }

  /** wget saves a page as "a.1" when there is a folder "a". With an "a.2", these are the publisher's numbers. */
  #besideFolder(name: string): PlacedFile | undefined {
    const entry = this.#byName.get(`${name}.1`);
    if (!entry || this.#byName.has(`${name}.2`)) return undefined;
    return [...this.#byName.keys()].some((each) => each.startsWith(`${name}/`)) ? entry : undefined;
  }

  /** Servers add or drop a folder's last slash by a redirect, of which a mirror keeps no record. */
  #findMoved(url: URL): PlacedFile | undefined {
    const { pathname } = url;
    return this.#find(withPath(url, pathname.endsWith("/") ? pathname.slice(0, -1) : `${pathname}/`));
  }
}

/** For the encodings that the first few pages are in. */
function decodersOf(pages: readonly MirrorFile[]): ((bytes: Buffer) => string)[] {
  const decoders = new Map<string, (bytes: Buffer) => string>();
  for (const { path } of pages.slice(0, SAMPLE.pages)) {
    try {
      const { name } = unwrapPage(readAt(path, 0, SAMPLE.bytes), "text/html").source.encoding;
      const decoder = new TextDecoder(name);
      decoders.set(name, (bytes) => decoder.decode(bytes));
    } catch {
      // A page that cannot be decoded is reported when it is read.
    }
  }
  return [...decoders.values()];
}

const withPath = (url: URL, pathname: string): URL => Object.assign(new URL(url), { pathname });

/** The start page's host, or else the one with most pages. */
function mainHost(pages: readonly MirrorFile[], start: URL | undefined): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const { host } of pages) counts.set(host, (counts.get(host) ?? 0) + 1);
  const hosts = [...counts].sort((a, b) => b[1] - a[1]).map(([host]) => host);
  return hosts.find((host) => start && host?.replace(/^www\./, "") === bareHost(start)) ?? hosts[0];
}
