import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { isDatasetFile } from "../../store/dataset/layout.js";
import { readIfPresent } from "../../store/disk/read.js";
import { toJson } from "../../store/disk/write.js";
import { CONTENT_POLICY } from "../../use/html.js";
import { metricsText } from "./metrics.js";
import type { SourceStatus } from "./scheduler.js";
import { statusPage } from "./status-page.js";

export interface Served {
  status(): SourceStatus[];
  /** Each source's folder. */
  datasets: ReadonlyMap<string, string>;
  timezone: string;
}

type Answer = [status: number, type: string, body: string | Buffer];

const JSON_TYPE = "application/json";

export function statusServer(served: Served): Server {
  return createServer((request, response) => {
    let answer: Answer = [405, "text/plain", "This service is read-only.\n"];
    try {
      if (request.method === "GET" || request.method === "HEAD") {
        answer = route(request.url?.split("?")[0] ?? "", served);
      }
    } catch {
      answer = [500, "text/plain", "The file could not be read.\n"];
    }
    const [status, type, body] = answer;
    response.writeHead(status, {
      allow: "GET, HEAD",
      "content-type": `${type}; charset=utf-8`,
      "content-length": Buffer.byteLength(body),
      "content-security-policy": CONTENT_POLICY,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
    });
    response.end(body);
  });
}

function route(path: string, { status, datasets, timezone }: Served): Answer {
  if (path === "/") return [200, "text/html", statusPage(status(), timezone)];
  if (path === "/healthz") return [200, "text/plain", "ok\n"];
  if (path === "/metrics") return [200, "text/plain; version=0.0.4", metricsText(status())];
  if (path === "/status.json") return [200, JSON_TYPE, toJson({ sources: status() })];
  const [, source = "", file = ""] = /^\/datasets\/([^/]+)\/(.+)$/.exec(path) ?? [];
  const directory = datasets.get(source);
  const body = directory && isDatasetFile(file) ? readIfPresent(join(directory, file)) : undefined;
  return body ? [200, JSON_TYPE, body] : [404, "text/plain", "Not found.\n"];
}
