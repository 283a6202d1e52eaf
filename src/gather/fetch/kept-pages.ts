import { rmSync } from "node:fs";
import { join } from "node:path";
import { isKeptPage } from "../../store/dataset/layout.js";
import { listIfPresent, readIfPresent } from "../../store/disk/read.js";
import { removeLeftovers, sha256, toJson, writeAtomically } from "../../store/disk/write.js";
import { type CacheRecord, readRecord, readRecords, type Stored, stemOf, toRecord } from "./page-record.js";
import { withoutSecrets } from "./secrets.js";

/** The pages in a dataset's `pages` folder. A page keeps its file's name, so that git stores only what differs. */
export class KeptPages {
  readonly #folder: string;

  constructor(directory: string) {
    this.#folder = join(directory, "pages");
  }

  exist(): boolean {
    return listIfPresent(this.#folder).some((name) => isKeptPage(`pages/${name}`));
  }

  record(url: string): CacheRecord | undefined {
    return readRecord(this.#folder, url);
  }

  records(): CacheRecord[] {
    return readRecords(this.#folder);
  }

  /** A damaged entry counts as none. */
  get(url: string): Stored | undefined {
    const record = this.record(url);
    const body = record && readIfPresent(this.#path(url, "html"));
    return record && body && sha256(body) === record.sha256 ? { ...record, body } : undefined;
  }

  /** Writes only what reading the page needs, and nothing if that is as it was. */
  put(stored: Stored & { body: Buffer }, sessionParameters: readonly string[]): void {
    const { url, moved_to, headers, checked_at, link, accepted, made } = stored;
    const body = Buffer.from(withoutSecrets(stored.body.toString("latin1"), sessionParameters), "latin1");
    const record = toRecord({
      url,
      moved_to: moved_to && withoutSecrets(moved_to, sessionParameters),
      // A mirror's name may be private.
      fetched_from: "",
      checked_at,
      headers: headers["content-type"] ? { "content-type": headers["content-type"] } : {},
      link,
      accepted,
      made: made?.slice(0, 1),
      body,
    });
    const old = this.get(url);
    const gist = (each: CacheRecord): string =>
      toJson([each.sha256, each.moved_to, each.headers, each.link, each.accepted, each.made]);
    if (old && gist(toRecord(old)) === gist(record)) return;
    writeAtomically(this.#path(url, "html"), body, { flush: false });
    writeAtomically(this.#path(url, "json"), toJson(record), { flush: false });
  }

  remove(url: string): void {
    for (const ending of ["html", "json"]) rmSync(this.#path(url, ending), { force: true });
  }

  removeLeftovers(): void {
    removeLeftovers(this.#folder);
  }

  #path(url: string, ending: string): string {
    return join(this.#folder, `${stemOf(url)}.${ending}`);
  }
}
