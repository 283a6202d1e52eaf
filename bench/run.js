import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "catchline";
import { eventsAlone, plainCheerio } from "./contenders.js";
import { chaptersIn, enlarged, writeCopies } from "./corpus.js";
import { HOSTILE_PAGES } from "./hostile-pages.js";
import { writeUsualPages } from "./learn.js";
import { correctionSeconds } from "./review.js";
import { crawlGenerated } from "./site.js";
import { withHistory } from "./use.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const COMMAND = here("../dist/bin/main.js");
const MEGABYTE = 1e6;
const MOST_LEARNING_SECONDS = 10;
const MOST_CORRECTION_SECONDS = 2;
/** Each kind of scraper; `oar` stands for the configs. */
const SCRAPERS = ["ors", "nrs", "auto", "oar"];

const [given, ...only] = process.argv.slice(2);
const folder = given ? resolve(process.env.INIT_CWD ?? ".", given) : here("../fixtures/ors");
const pages = chaptersIn(folder);
const scratch = mkdtempSync(join(tmpdir(), "catchline-bench-"));

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The contenders take turns, so that a busy moment of the machine hits them alike. */
function medians(rounds, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of contenders.entries()) times[i].push(seconds(work));
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

function node(args, { mayFail = false } = {}) {
  const options = { stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8", timeout: 300_000 };
  const { status, stderr, output } = spawnSync(process.execPath, args, options);
  if (status !== 0 && !(mayFail && status === 1)) {
    throw new Error(`node ${args.join(" ")} failed:\n${stderr}`);
  }
  return { status, stderr, peakMegabytes: (Number(output[3]) * 1024) / MEGABYTE };
}

const MEASURED = ["--import", new URL("./peak-memory.js", import.meta.url).href];
const parseInto = (from) => [COMMAND, "parse", from, "--out", mkdtempSync(join(scratch, "out-"))];
const row = (label, text) => console.log(`  ${label.padEnd(34)}${text}`);
const speed = (size, time) => `${(size / MEGABYTE / time).toFixed(1).padStart(6)} MB/s`;

const PARTS = {
  thread() {
    const once = pages.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const repeats = Math.ceil((8 * MEGABYTE) / once);
    const over = (work) => () => {
      for (let i = 0; i < repeats; i++) for (const { bytes } of pages) work(bytes);
    };
    const [plain, floor, own] = medians(7, [
      over(plainCheerio),
      over(eventsAlone),
      over((bytes) => parse(bytes)),
    ]);
    console.log(`One thread, ${((once * repeats) / MEGABYTE).toFixed(1)} MB, median of 7`);
    row("(a) cheerio.loadBuffer", speed(once * repeats, plain));
    row("(b) htmlparser2 events", speed(once * repeats, floor));
    row(
      "(c) catchline",
      `${speed(once * repeats, own)}  ${(plain / own).toFixed(2)}x (a), ${(floor / own).toFixed(2)}x (b)`,
    );
  },
  use() {
    const [from, out] = [join(scratch, "use"), join(scratch, "use-out")];
    writeCopies(pages, from, (count) => count >= 688);
    node([COMMAND, "parse", from, "--out", out], { mayFail: true });
    const directory = join(
      out,
      readdirSync(out).find((name) => !name.startsWith(".")),
    );
    const section = withHistory(directory);
    const measure = (label, ...args) => {
      let peak;
      const time = seconds(() => (peak = node([...MEASURED, COMMAND, ...args]).peakMegabytes));
      row(label, `${time.toFixed(2)} s, ${peak.toFixed(0)} MB`);
    };
    console.log("Using 688 chapters, as whole processes");
    for (const label of ["search, making the index", "search"])
      measure(label, "search", "court fees", "--dataset", directory);
    measure("show", "show", section, "--dataset", directory);
    measure("log over 100 commits", "log", section, "--dataset", directory);
    for (const format of ["sqlite", "parquet", "chunks", "akn", "html"])
      measure(`export ${format}`, "export", directory, "--format", format, "--out", join(scratch, format));
  },
  process() {
    const copies = join(scratch, "process");
    const { count, size } = writeCopies(pages, copies, (_, bytes) => bytes >= 35 * MEGABYTE);
    const [plain, own] = medians(5, [
      () => node([here("./plain-process.js"), copies]),
      () => node(parseInto(copies)),
    ]);
    console.log(`Whole process, ${count} pages, ${(size / MEGABYTE).toFixed(1)} MB, median of 5`);
    row("(a) cheerio.loadBuffer", `${speed(size, plain)}  ${plain.toFixed(2)} s`);
    row(
      "(c) catchline parse --out",
      `${speed(size, own)}  ${own.toFixed(2)} s, ${(plain / own).toFixed(2)}x (a)`,
    );
  },
  printing() {
    const copies = join(scratch, "printing");
    mkdirSync(copies);
    for (const [i, { bytes }] of [...pages, ...pages, ...pages].entries())
      writeFileSync(join(copies, `${i}.html`), bytes);
    const [plain, own] = medians(3, [
      () => node([here("./plain-process.js"), copies]),
      () => node([COMMAND, "parse", copies], { mayFail: true }),
    ]);
    console.log("Whole process, the pages three times over, median of 3");
    row("(a) cheerio.loadBuffer", `${plain.toFixed(2)} s`);
    row("(c) catchline parse", `${own.toFixed(2)} s, ${(plain / own).toFixed(2)}x (a)`);
  },
  scaling() {
    const [small, large] = [enlarged(pages.at(-1), 1), enlarged(pages.at(-1), 10)];
    // Ten of the small page, so that each side pays for collecting its own garbage.
    const [tenSmall, ten] = medians(7, [
      () => Array.from({ length: 10 }, () => parse(small).kind),
      () => parse(large),
    ]);
    const one = tenSmall / 10;
    console.log("The largest page, and its body ten times over, median of 7");
    row("time", `${(one * 1000).toFixed(0)} ms, ${(ten * 1000).toFixed(0)} ms: ${(ten / one).toFixed(1)}x`);
  },
  memory() {
    console.log("Peak memory of parse --out");
    // Three threads are the most that any number of cores starts.
    for (const [wanted, threads] of [
      [172, 2],
      [688, 2],
      [1376, 2],
      [688, 3],
      [1376, 3],
    ]) {
      const copies = join(scratch, `memory-${wanted}`);
      const { size } = writeCopies(pages, copies, (count) => count >= wanted);
      let peak;
      const time = seconds(() => {
        peak = node([...MEASURED, ...parseInto(copies), "--workers", String(threads)]).peakMegabytes;
      });
      row(
        `${wanted} chapters, ${(size / MEGABYTE).toFixed(0)} MB, ${threads} threads`,
        `${peak.toFixed(0)} MB, in ${time.toFixed(1)} s`,
      );
      rmSync(copies, { recursive: true });
    }
  },
  start() {
    const [time] = medians(9, [() => node([COMMAND, "parse", pages[0].path])]);
    console.log("Cold start, median of 9");
    row(`one page of ${(pages[0].bytes.length / 1000).toFixed(0)} kB`, `${time.toFixed(2)} s`);
  },
  learn() {
    const from = join(scratch, "learn");
    const { size, examples } = writeUsualPages(from, 30);
    const learn =
      (...flags) =>
      () =>
        node([
          COMMAND,
          "learn",
          from,
          "--out",
          join(mkdtempSync(join(scratch, "out-")), "town.json"),
          ...flags,
        ]);
    const [plain, corrected] = medians(3, [learn(), learn("--examples", examples)]);
    console.log(
      `Learning from 30 invented pages, ${(size / 1000).toFixed(0)} kB, whole process, median of 3`,
    );
    row("learn", `${plain.toFixed(2)} s`);
    row("learn --examples, with one", `${corrected.toFixed(2)} s`);
    if (Math.max(plain, corrected) >= MOST_LEARNING_SECONDS) {
      console.error(`Learning must take under ${MOST_LEARNING_SECONDS} s`);
      process.exitCode = 1;
    }
  },
  async review() {
    const from = join(scratch, "review");
    writeUsualPages(from, 30);
    const median = (await correctionSeconds(COMMAND, from, 3)).sort((a, b) => a - b)[1];
    console.log("A correction in review of the same pages, from the click to the next page, median of 3");
    row("a paragraph is said to be a note", `${median.toFixed(2)} s`);
    if (median >= MOST_CORRECTION_SECONDS) {
      console.error(`A correction must take under ${MOST_CORRECTION_SECONDS} s`);
      process.exitCode = 1;
    }
  },
  async site() {
    const full = Number(process.env.BENCH_SECTIONS ?? 50_000);
    console.log("A generated site with a page for each section, crawled from its address on loopback");
    for (const [sections, sheetBytes] of [
      [full / 10, 5000],
      [full / 10, 150_000],
      [full, 5000],
    ]) {
      const run = await crawlGenerated([...MEASURED, COMMAND], scratch, sections, sheetBytes);
      row(
        `${sections} sections, ${sheetBytes / 1000} kB sheet`,
        `${run.pages} pages in ${run.seconds.toFixed(1)} s: ${(run.pages / run.seconds).toFixed(0)} a second, ${run.peakMegabytes.toFixed(0)} MB`,
      );
    }
  },
  hostile() {
    console.log(
      "Hostile pages under a 512 MB heap: whole process, at a tenth and at full size, by the slowest scraper",
    );
    const file = join(scratch, "hostile.html");
    const wanted = new RegExp(process.env.BENCH_PAGES ?? "");
    for (const [name, make] of Object.entries(HOSTILE_PAGES).filter(([name]) => wanted.test(name))) {
      let refusal = "";
      const [tenth, full] = [0.1, 1].map((size) => {
        writeFileSync(file, make(size));
        return SCRAPERS.map((scraper) =>
          seconds(() => {
            const args = ["--max-old-space-size=512", COMMAND, "parse", file, "--scraper", scraper];
            refusal = /over-limit.*html: (.*)"/.exec(node(args, { mayFail: true }).stderr)?.[1] ?? "";
          }),
        );
      });
      const slowest = full.indexOf(Math.max(...full));
      const growth = Math.max(...full.map((time, i) => time / tenth[i]));
      row(
        name,
        `${tenth[slowest].toFixed(2)} s, ${full[slowest].toFixed(2)} s by ${SCRAPERS[slowest]}; at most ${growth.toFixed(1)}x${refusal && `; refused: ${refusal}`}`,
      );
    }
  },
};

try {
  console.log(
    `${pages.length} pages; Node ${process.version}; ${availableParallelism()} cores, ${cpus()[0]?.model}\n`,
  );
  for (const name of only.length > 0 ? only : Object.keys(PARTS)) await PARTS[name]();
} finally {
  rmSync(scratch, { recursive: true });
}
