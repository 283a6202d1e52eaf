import { createServer, type IncomingMessage, type Server } from "node:http";
import { isDatasetFile } from "../../store/dataset/layout.js";
import { Snapshot } from "../../store/dataset/snapshot.js";
import { sha256, toJson } from "../../store/disk/write.js";
import { CONTENT_POLICY } from "../../use/html.js";
import { metricsText } from "./metrics.js";
import type { SourceStatus } from "./scheduler.js";
import { SITE_POLICY, Sites } from "./sites.js";
import { statusPage } from "./status-page.js";

interface Served {
  status(): SourceStatus[];
  /** Each source's folder. */
  datasets: ReadonlyMap<string, string>;
  timezone: string;
  /** Each source's cache, where its search index lives. */
  caches: ReadonlyMap<string, string | undefined>;
}

type Answer = [status: number, type: string, body: string | Buffer, headers?: Record<string, string>];

const JSON_TYPE = "application/json";

export function statusServer(served: Served): Server {
  const sites = new Sites();
  return createServer(async (request, response) => {
    let answer: Answer = [405, "text/plain", "This service is read-only.\n"];
    try {
      if (request.method === "GET" || request.method === "HEAD") {
        answer = (await siteRoute(request, served, sites)) ?? route(request.url ?? "", served);
      }
    } catch {
      answer = [500, "text/plain", "The file could not be read.\n"];
    }
    const [status, type, body, headers] = answer;
    response.writeHead(status, {
      allow: "GET, HEAD",
      "content-type": `${type}; charset=utf-8`,
      "content-length": Buffer.byteLength(body),
      "content-security-policy": CONTENT_POLICY,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
      ...headers,
    });
    response.end(body);
  });
}

/** With the hash that an index gave, a client gets that index's file even after a crawl has replaced it. */
function readServed(directory: string, file: string, hash: string | null): Buffer | undefined {
  const snapshot = Snapshot.of(directory);
  const bytes = snapshot.readIfPresent(file);
  if (hash === null || (bytes && sha256(bytes) === hash)) return bytes;
  return /^[0-9a-f]{64}$/.test(hash) ? snapshot.staging.read(hash) : undefined;
}

async function siteRoute(
  { url = "", headers }: IncomingMessage,
  { datasets, caches, status }: Served,
  sites: Sites,
): Promise<Answer | undefined> {
  const [, source = "", path, query] = /^\/sites\/([^/?]+)(?:\/([^?]*))?(?:\?(.*))?$/.exec(url) ?? [];
  const directory = datasets.get(source);
  if (!directory) return undefined;
  if (path === undefined) return [301, "text/plain", "", { location: `${source}/` }];
  const lastRun = status().find((each) => each.source === source)?.last_run?.finished_at;
  const page = await sites.page(
    { directory, cache: caches.get(source), lastRun },
    path,
    new URLSearchParams(query).get("q"),
    `${headers["x-forwarded-proto"] === "https" ? "https" : "http"}://${headers.host}/sites/${source}/`,
  );
  return (
    page && [200, page.type.split(";")[0] as string, page.body, { "content-security-policy": SITE_POLICY }]
  );
}

function route(url: string, { status, datasets, timezone }: Served): Answer {
  const [path = "", query] = url.split("?");
  if (path === "/") return [200, "text/html", statusPage(status(), timezone)];
  if (path === "/healthz") return [200, "text/plain", "ok\n"];
  if (path === "/metrics") return [200, "text/plain; version=0.0.4", metricsText(status())];
  if (path === "/status.json") return [200, JSON_TYPE, toJson({ sources: status() })];
  const [, source = "", file = ""] = /^\/datasets\/([^/]+)\/(.+)$/.exec(path) ?? [];
  const directory = datasets.get(source);
  const body =
    directory && isDatasetFile(file)
      ? readServed(directory, file, new URLSearchParams(query).get("hash"))
      : undefined;
  return body ? [200, JSON_TYPE, body] : [404, "text/plain", "Not found.\n"];
}
