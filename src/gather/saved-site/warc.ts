import { PageError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { type FinalReply, isRedirect } from "../fetch/fetcher.js";
import { AddressMap } from "./address-map.js";
import { looksLikeHtml, readAt, refuseOverLimit } from "./files.js";
import { decodeBody, type RecordedReply, rangeOf } from "./http-body.js";
import type { SavedSite } from "./saved-site.js";
import { type RecordContent, readHead, warcRecords } from "./warc-records.js";

interface Capture extends RecordContent {
  url: string;
  status: number;
  time: number;
  /** A `resource` record holds a bare body, of this type. */
  bareType: string | undefined;
  truncated: boolean;
  /** For a revisit: the keys under which its body may be found. */
  repeats: string[] | undefined;
  /** For a revisit that only says that nothing has changed. */
  isUnchanged: boolean;
  /** The partial replies that resumed it. */
  rests?: Capture[];
}

const unbracket = (uri = ""): string => uri.replace(/^<(.*)>$/, "$1");
/** A page outranks a redirect, which is often from another spelling of the same address, and that an error. */
const captureRank = ({ status, truncated }: Capture): number =>
  status === 200 ? 3 - Number(truncated) : Number(isRedirect(status));

/** Of several good captures of one address, the latest stands. */
function standing(all: Capture[]): AddressMap<Capture> {
  const captures = new AddressMap<Capture>();
  const begun = new Map<string, Capture>();
  for (const capture of all.sort((a, b) => a.time - b.time)) {
    const start = capture.status === 206 ? begun.get(capture.url) : undefined;
    if (start)
      Object.assign(start, { rests: [...(start.rests ?? []), capture], truncated: capture.truncated });
    if (capture.status === 200) begun.set(capture.url, capture);
  }
  for (const capture of all) {
    const url = new URL(capture.url);
    const earlier = captures.exactly(url);
    if (!earlier || (!capture.isUnchanged && captureRank(capture) >= captureRank(earlier)))
      captures.set(url, capture);
  }
  return captures;
}

export async function openWarcs(paths: readonly string[], start: URL | undefined): Promise<SavedSite> {
  const all: Capture[] = [];
  const originals = new Map<string, Capture>();
  const pages = new Set<string>();
  for (const path of paths) {
    for await (const [fields, block] of warcRecords(path)) {
      const type = fields["warc-type"] ?? "";
      const url = URL.parse(unbracket(fields["warc-target-uri"]));
      if (!url || !/^https?:$/.test(url.protocol) || !/^(?:response|revisit|resource)$/.test(type)) continue;
      const head = type === "resource" ? undefined : readHead(block.file, block.start, block.length);
      if (type === "response" && !head?.firstLine.startsWith("HTTP/")) {
        // One broken answer must fail its own page, and not pass for a page that does not exist.
        fields["warc-truncated"] = "unspecified";
      }
      const digest = fields["warc-payload-digest"];
      const keys = [
        unbracket(fields[type === "revisit" ? "warc-refers-to" : "warc-record-id"]),
        digest ?? "",
      ];
      const range = head && rangeOf(head.fields);
      const isWholeRange = range?.from === 0 && range.to + 1 === range.total;
      // The copy matters: these strings are slices, and each would keep its whole header in memory.
      const capture: Capture = structuredClone({
        ...block,
        url: url.href,
        status: isWholeRange ? 200 : Number(head?.firstLine.split(" ")[1] ?? 200),
        time: Date.parse(fields["warc-date"] ?? "") || 0,
        bareType: type === "resource" ? (fields["content-type"] ?? "") : undefined,
        truncated: type !== "revisit" && ("warc-truncated" in fields || "warc-segment-number" in fields),
        repeats: type === "revisit" ? keys : undefined,
        isUnchanged: type === "revisit" && !digest,
      });
      if (!capture.repeats) for (const key of structuredClone(keys)) if (key) originals.set(key, capture);
      all.push(capture);
      const mediaType = capture.bareType ?? head?.fields["content-type"];
      const isPage = mediaType
        ? /html/i.test(mediaType)
        : looksLikeHtml(readAt(block.file, block.start + (head?.length ?? 0), Math.min(block.length, 2048)));
      if (capture.status === 200 && isPage) pages.add(capture.url);
    }
  }
  const captures = standing(all);

  async function get(address: string): Promise<FinalReply | undefined> {
    let url = URL.parse(address);
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      const capture = url && captures.get(url);
      if (!capture || capture.status === 404 || capture.status === 410) return undefined;
      const location = isRedirect(capture.status) ? httpHeadOf(capture).headers.location : undefined;
      if (!location) return { ...replyOf(capture, originals), movedTo: hops > 0 ? capture.url : undefined };
      url = URL.parse(location, capture.url);
    }
    throw new PageError("redirects", `the archive redirects ${address} more than ${LIMITS.redirects} times`);
  }

  const first = start && captures.get(start)?.url;
  const ordered = first && pages.has(first) ? new Set([first, ...pages]) : pages;
  return { pages: [...ordered], hasAddresses: true, respell: (url) => url, get };
}

function httpHeadOf({ file, start, length, bareType }: Capture): {
  headers: Record<string, string>;
  skip: number;
} {
  if (bareType !== undefined) return { headers: { "content-type": bareType }, skip: 0 };
  const head = readHead(file, start, length);
  return { headers: head?.fields ?? {}, skip: head?.length ?? 0 };
}

function recordedIn(capture: Capture): RecordedReply {
  const { headers, skip } = httpHeadOf(capture);
  return { headers, bytes: readAt(capture.file, capture.start + skip, capture.length - skip) };
}

function replyOf(capture: Capture, originals: Map<string, Capture>): Omit<FinalReply, "movedTo"> {
  const where = `${capture.path}: the record of ${capture.url}`;
  const original = capture.repeats ? capture.repeats.map((key) => originals.get(key)).find(Boolean) : capture;
  if (!original) throw new PageError("unreadable", `${where} repeats one in an archive that was not given`);
  if (original.truncated) throw new PageError("cut-off", `${where} is cut off`);
  const rests = original.rests ?? [];
  refuseOverLimit(
    where,
    rests.reduce((sum, { length }) => sum + length, original.length),
  );
  const reply = recordedIn(original);
  const { headers } = reply;
  const body = decodeBody(reply, rests.map(recordedIn), where);
  for (const name of ["content-encoding", "transfer-encoding", "content-length"]) delete headers[name];
  return { status: capture.status === 304 ? original.status : capture.status, headers, body };
}
