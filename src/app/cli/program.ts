import { Command, InvalidArgumentError, Option } from "commander";
import type { Logger } from "../../model/log.js";
import { VERSION } from "../../model/version.js";
import { createLogger } from "./terminal.js";

/** A command's file exports `run`, which returns the exit status. */
type Loader = () => Promise<{ run: (operands: string[], flags: never, logger: Logger) => Promise<number> }>;

function wholeNumber(value: string): number {
  if (!/^\d{1,9}$/.test(value)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(value);
}

function minutes(value: string): number {
  const [, count, unit = "m"] = /^(\d+(?:\.\d+)?) ?([smh])?$/.exec(value) ?? [];
  if (!count) throw new InvalidArgumentError("It must be a number of minutes, or like 90s or 5h.");
  return Number(count) * ({ s: 1 / 60, h: 60 }[unit] ?? 1);
}

/** The commands and their flags. Each command's code is imported only when it runs. */
export function buildProgram(): Command {
  const program = new Command("catchline")
    .description("Turns legacy government web pages into validated JSON, one file a chapter.")
    .version(VERSION)
    .addOption(
      new Option("--log-level <level>", "what to log")
        .choices(["debug", "info", "warn", "error"])
        .default("info"),
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("(add --help for usage)")
    .addHelpText("after", "\nExit status: 0 done, 1 something failed or was held back, 2 wrong usage.")
    .exitOverride();
  const command = (usage: string, description: string, example: string, load: Loader): Command => {
    const added = program
      .command(usage)
      .description(description)
      .addHelpText("after", `\nExample:\n  catchline ${example}`);
    return added.action(async () => {
      const { run } = await load();
      process.exitCode = await run(added.args, added.opts() as never, createLogger(program.opts().logLevel));
    });
  };
  const scraper = [
    "--scraper <name-or-file>",
    "ors, nrs, az, ct, ks, la, me, nh, oar, ri, auto, or your own .json or .js (default: ors or nrs if recognised, else auto)",
  ] as const;
  const config = ["--config <file>", "settings (default: catchline.config.json, if it is there)"] as const;
  const accept = [
    "--accept <list>",
    "let these chapters past the guards, as for a real mass repeal",
  ] as const;
  const contact = ["--contact <address>", "your e-mail address or URL, for the User-Agent"] as const;

  const fetching = (added: Command): Command =>
    added
      .option("--base-url <url>", "send requests to this origin, such as a mirror")
      .option("--delay <ms>", "pause between requests (default: 1000)", wholeNumber)
      .option("--timeout <ms>", "limit for one whole request (default: 120000)", wholeNumber)
      .option("--retries <count>", "further tries after a fault, up to 10 (default: 3)", wholeNumber)
      .option(...contact);

  const crawl = command(
    "crawl <source>",
    "fetch the code at an address, or ors, nrs, nh, ri, oar or your own scraper's, and write its dataset",
    "crawl https://law.example/code/ --name town",
    () => import("./crawl.js"),
  );
  fetching(crawl)
    .option(
      "--name <name>",
      "the dataset's folder (default: the source's name, or one made from the address)",
    )
    .option(
      "--time-limit <minutes>",
      "publish what is whole by then, and leave the rest to the next run; also 90s or 5h",
      minutes,
    )
    .option("--chapters <list>", "only these, such as 1,90-92,72A (default: all)")
    .option("--out <dir>", "write to DIR/SOURCE (default: datasets)")
    .option("--cache <dir>", "keep raw pages here (default: OUT/.catchline/cache)")
    .option("--offline", "rebuild from the cache, with no requests")
    .option(...accept)
    .option("--dry-run", "show what would change, and publish nothing")
    .option("--keep-pages", "keep the pages in the dataset, so that --offline works in any clone")
    .option("--commit", "commit the dataset with git if it changed")
    .option("--push", "commit, and push")
    .option("--no-commit", "neither commit nor push, whatever the config says")
    .option("--no-push", "do not push, whatever the config says")
    .option(...config)
    .option("--json", "print the summary as JSON");
  fetching(
    command(
      "learn <url-or-page...>",
      "write a recipe, from a sample of the code at an address or from saved pages",
      "learn https://law.example/code/ --name town",
      () => import("./learn.js"),
    ),
  )
    .option("--out <file>", "the recipe; its examples and your own rules are kept (default: NAME.json)")
    .option("--examples <file>", "sections as they should be, which the rules must give")
    .option("--time-limit <minutes>", "write the best recipe known by then; also 90s", minutes)
    .option("--name <name>", "the dataset's name (default: made from the address)");
  fetching(
    command(
      "review <url-name-or-page...>",
      "correct a recipe in the browser, for an address, a dataset or saved pages",
      "review https://law.example/code/ --scraper town.json",
      () => import("./review.js"),
    ),
  )
    .option("--scraper <file>", "the recipe to start from and to save (default: the dataset's, or NAME.json)")
    .option("--port <number>", "serve on this port of 127.0.0.1 (default: a free one)", wholeNumber)
    .option("--out <dir>", "where the datasets are (default: datasets)")
    .option("--fixtures <dir>", "pin the pages of the examples in DIR/NAME (default: fixtures)");
  const parse = command(
    "parse <path...>",
    "parse pages: files, folders, addresses, or - for standard input",
    "parse saved/ --out datasets",
    () => import("./parse.js"),
  );
  fetching(parse)
    .option("--name <name>", "read a mirror, a WARC file or the pages as one site, into DIR/NAME")
    .option("--url <address>", "with --name: the address of the site's contents page (default: found)")
    .option(...scraper)
    .option("--out <dir>", "write datasets to DIR/SOURCE instead of printing JSON")
    .option(...accept)
    .option("--workers <count>", "threads to parse on (default: by the pages' size, up to 3)", wholeNumber);
  const inspect = command(
    "inspect <file-or-url>",
    "show which reading won and why, and what each paragraph was taken for",
    "inspect page.html --html report.html",
    () => import("./inspect.js"),
  );
  fetching(inspect)
    .option(...scraper)
    .option("--html <out>", "write the paragraphs, coloured by role, beside their records");
  const pinned = (added: Command): Command =>
    added
      .requiredOption("--scraper <source>", "a recipe, or any other source that crawl takes")
      .option("--name <name>", "the dataset's name, if crawl is given one")
      .option("--fixtures <dir>", "the pins are in DIR/NAME", "fixtures");
  const pin = command(
    "pin <page...>",
    "keep pages and their records as tests",
    "pin chapter-1.html --scraper town.json",
    () => import("./pin.js"),
  );
  fetching(pinned(pin));
  const check = command(
    "check",
    "read the pinned pages and the examples again, offline, and show what differs",
    "check --scraper town.json",
    () => import("./check.js"),
  );
  pinned(check).option("--approve", "keep the new records as the right ones");
  command(
    "validate <dir>",
    "check a dataset against its schema, index and hashes",
    "validate datasets/ors",
    () => import("./validate.js"),
  ).option("--json", "print the result as JSON");
  command(
    "search <words...>",
    "find sections by their words, a phrase in quotation marks, or a citation",
    `search '"ferry district"' fares`,
    () => import("./search.js"),
  )
    .option("--dataset <dir>", "one source's folder (default: the cited or only one under datasets)")
    .option("--limit <count>", "the most results to print (default: 20)", wholeNumber)
    .option("--json", "print the results as JSON");
  command(
    "diff <old> <new>",
    "show what changed between two datasets, chapter files, commits or dates",
    "diff old/ors datasets/ors --html redline.html",
    () => import("./diff.js"),
  )
    .option("--dataset <dir>", "compare this folder at two commits or dates")
    .option("--json", "print the changes as JSON")
    .option("--html <out>", "write a self-contained redline");
  command(
    "show <citation...>",
    "print a section, one provision or a range, or list a chapter",
    'show "ORS 837.040 (5)(a)"',
    () => import("./show.js"),
  )
    .option("--dataset <dir>", "one source's folder (default: the cited or only one under datasets)")
    .option("--at <commit-or-date>", "the text as it was seen then, from git; --on is when it was in force")
    .option("--on <date>", "choose the printed text that is operative on YYYY-MM-DD")
    .option("--json", "print it as JSON");
  command(
    "log <citation...>",
    "list the commits at which a section changed, with the changed words",
    'log "ORS 837.040"',
    () => import("./log.js"),
  )
    .option("--dataset <dir>", "one source's folder (default: the cited or only one under datasets)")
    .option("--all", "also list corrections, where the reading changed and the law did not")
    .option("--json", "print the list as JSON");
  command(
    "export <dir>",
    "write a dataset as tables, documents, chunks for retrieval or a web site",
    "export datasets/ors --format csv --out ors.csv",
    () => import("./export.js"),
  )
    .addOption(
      new Option("--format <format>", "the shape")
        .choices(["jsonl", "csv", "markdown", "sqlite", "parquet", "chunks", "akn", "html"])
        .makeOptionMandatory(),
    )
    .option(
      "--out <path>",
      "a file (default: standard output; for sqlite and parquet SOURCE.FORMAT); for markdown, akn and html a folder (default: FORMAT/SOURCE)",
    )
    .option("--size <characters>", "chunks: the most in one (default: 2000)", wholeNumber)
    .option("--site-url <url>", "html: where the site will be published, for its sitemap")
    .option("--all", "jsonl, csv, parquet: include sections that are not current")
    .option("--text-numbers", "csv: write '837.040, which a spreadsheet cannot turn into 837.04");
  command(
    "serve",
    "run crawls on a schedule, with a status page and metrics",
    "serve --config catchline.config.json",
    () => import("./serve.js"),
  )
    .option(...config)
    .option("--host <host>", "listen here (default: 127.0.0.1)")
    .option("--port <port>", "listen on this port (default: 8737)", wholeNumber)
    .option("--now", "also run every source once at the start");
  command(
    "init <dir>",
    "set up a datasets repository with a scheduled workflow",
    "init law --source ors,nrs",
    () => import("./init.js"),
  )
    .option(
      "--source <list>",
      "names, scraper files, addresses or NAME=ADDRESS, with commas between (default: those of a config file that is there, or ors)",
    )
    .option("--schedule <cron>", "when to crawl, in UTC", "17 9 * * 1,4")
    .option(...contact)
    .option("--package <spec>", "what the workflow gives npm to install (default: a copy of this catchline)")
    .option("--keep-pages", "commit the pages too, so that any clone can parse them again offline")
    .option("--site", "also publish each dataset's site to GitHub Pages")
    .option("--upgrade", "only replace the repository's copy of catchline with this one");
  return program;
}
