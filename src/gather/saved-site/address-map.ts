import { bareHost } from "../discover/links/addresses.js";
import { unescaped } from "./raw-bytes.js";

/** Finds what is filed under an address, however the address is spelled. */
export class AddressMap<T> {
  readonly #exact = new Map<string, T>();
  /** Null where two addresses differ only in case, since a guess could give the wrong law. */
  readonly #folded = new Map<string, string | null>();

  set(url: URL, value: T): void {
    const key = exactKey(url);
    const folded = key.toLowerCase();
    this.#exact.set(key, value);
    this.#folded.set(folded, !this.#folded.has(folded) || this.#folded.get(folded) === key ? key : null);
  }

  exactly(url: URL): T | undefined {
    return this.#exact.get(exactKey(url));
  }

  get(url: URL): T | undefined {
    return this.exactly(url) ?? this.#exact.get(this.#folded.get(exactKey(url).toLowerCase()) ?? "");
  }
}

function exactKey(url: URL): string {
  return `${hostAndPath(url)}\0${unescaped(url.search)}`;
}

/** As a mirror names a page, but for its query. */
export function hostAndPath(url: URL): string {
  return bareHost(url) + unescaped(url.pathname.replace(/\/{2,}/g, "/"));
}
