import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { generatedSite } from "./generated-site.js";

/** Crawls a generated site from its address. `command` is node's arguments, up to the subcommand. */
export async function crawlGenerated(command, scratch, sections, sheetBytes) {
  const server = generatedSite(sections, sheetBytes).listen(0, "127.0.0.1");
  await once(server, "listening");
  let pages = 0;
  server.on("request", () => pages++);
  const out = mkdtempSync(join(scratch, "site-"));
  try {
    const address = `http://127.0.0.1:${server.address().port}/code/`;
    const args = [...command, "crawl", address, "--name", "bench", "--out", out, "--delay", "0"];
    const start = performance.now();
    const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe", "pipe"] });
    const [log, peak, [status]] = await Promise.all([
      text(child.stderr),
      text(child.stdio[3]),
      once(child, "close"),
    ]);
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(`the crawl failed:\n${log.slice(-2000)}`);
    // Speed means nothing if law was left out.
    const found = sectionsIn(join(out, "bench", "chapters"));
    if (found < sections) throw new Error(`the crawl found ${found} of ${sections} sections`);
    return { pages, seconds, peakMegabytes: (Number(peak) * 1024) / 1e6 };
  } finally {
    server.close();
    rmSync(out, { recursive: true });
  }
}

function sectionsIn(folder) {
  const count = (name) => JSON.parse(readFileSync(join(folder, name), "utf8")).sections.length;
  return readdirSync(folder).reduce((sum, name) => sum + count(name), 0);
}
