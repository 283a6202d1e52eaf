// Kills crawls at random moments while they change a dataset, and reads the dataset all the while.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, watch } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readDataset, validateDataset } from "../dist/src/index.js";

const KILLS = Number(process.argv[2] ?? 200);
const NUMBERS = Array.from({ length: 12 }, (_, i) => i + 1);
let round = 0;
const page = (path) => {
  const number = /(\d+)\.html/.exec(path)?.[1];
  if (!number) return NUMBERS.map((n) => `<p><a href="${n}.html">Chapter ${n}</a></p>`).join("");
  return [1, 2]
    .map((s) => `<p><b>Section ${number}-${s}. Bells.</b> A bell is rung ${round} times at noon.</p>`)
    .join("");
};
const server = createServer(({ url }, response) => response.end(url === "/robots.txt" ? "" : page(url)));
await once(server.listen(0, "127.0.0.1"), "listening");
const out = mkdtempSync(join(tmpdir(), "catchline-kills-"));
const directory = join(out, "town");
const command = [
  fileURLToPath(new URL("../dist/bin/main.js", import.meta.url)),
  "crawl",
  `http://127.0.0.1:${server.address().port}/`,
];
const start = () =>
  spawn(process.execPath, [...command, "--name", "town", "--delay", "0", "--out", out], { stdio: "ignore" });

const faults = [];
function check(when) {
  try {
    const { problems } = validateDataset(directory);
    const rounds = new Set([...readDataset(directory).chapters()].map(({ sections }) => sections[0].text));
    faults.push(
      ...[...problems, ...(rounds.size > 1 ? ["chapters of two runs"] : [])].map(
        (each) => `${when}: ${each}`,
      ),
    );
  } catch (error) {
    faults.push(`${when}: ${error.message}`);
  }
}

await once(start(), "exit");
const began = performance.now();
await once(start(), "exit");
const runMs = performance.now() - began;
const killed = { "at a random time": 0, "as files are moved in": 0 };
while (Object.values(killed).reduce((a, b) => a + b) < KILLS) {
  round++;
  rmSync(join(out, ".catchline/cache"), { recursive: true, force: true });
  const child = start();
  const kill = () => child.kill("SIGKILL");
  // Moving the files in takes a few milliseconds, which a random time would hardly ever meet.
  const when = Object.keys(killed)[round % 2];
  const watcher = watch(join(directory, "chapters"), () => round % 2 && kill());
  const timer = setTimeout(() => round % 2 || kill(), runMs * (0.3 + 0.8 * Math.random()));
  const reader = setInterval(check, 100, "during a run");
  const [, signal] = await once(child, "exit");
  clearTimeout(timer);
  clearInterval(reader);
  watcher.close();
  if (signal) killed[when]++;
  check("after a kill");
}
server.close();
rmSync(out, { recursive: true });
console.log("Killed", killed, `with ${faults.length} faults`, ...faults.slice(0, 5));
process.exitCode = faults.length > 0 ? 1 : 0;
