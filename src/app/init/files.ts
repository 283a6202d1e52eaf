import { isAddress } from "../../gather/discover/dataset-name.js";
import { toJson } from "../../store/disk/write.js";
import { SETTINGS_FILE } from "../config.js";
import { KEEPALIVE_WORKFLOW } from "./workflows/keepalive.js";
import { STATUS_BRANCH, STATUS_SCRIPT, STATUS_SCRIPT_FILE } from "./workflows/record-check.js";
import { PAGES_WORKFLOW_FILE, pagesWorkflow } from "./workflows/site.js";

export const TARBALL_FILE = ".github/catchline.tgz";
export const WORKFLOW_FILE = ".github/workflows/crawl.yml";

export interface RepositoryPlan {
  /** `argument` is what `crawl` is given: a name, an address, or a file in the repository. */
  sources: { name: string; argument: string; publisher: string | undefined }[];
  schedule: string;
  contact: string | undefined;
  /** What the workflow gives npm to install catchline, if not the tarball. */
  packageSpec: string | undefined;
  site?: boolean | undefined;
}

/** A crawl stops itself in time to commit and to save its cache; GitHub ends a job at 360. */
const MINUTES = { crawl: 300, step: 330 };

const shellWord = (word: string): string =>
  /^[\w./@:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
const expression = (source: string): string => `\${{ ${source} }}`;
const crawlArguments = ({ name, argument }: RepositoryPlan["sources"][number]): string =>
  isAddress(argument) ? `${shellWord(argument)} --name ${name}` : shellWord(argument);

/** The files of a new datasets repository, by path. */
export function repositoryFiles(plan: RepositoryPlan): Record<string, string> {
  const { sources, schedule, contact } = plan;
  const config = {
    out: "datasets",
    cache: ".cache",
    contact,
    timezone: "UTC",
    sources: sources.map(({ name, argument }) => ({
      source: argument,
      name: isAddress(argument) ? name : undefined,
      schedule,
    })),
  };
  return {
    "README.md": readme(plan),
    [SETTINGS_FILE]: toJson(config),
    ".gitignore": `.cache/\n.catchline/\nnode_modules/\n!${TARBALL_FILE}\n`,
    ".gitattributes":
      "# The index holds each file's hash, so line endings must not be converted.\ndatasets/** -text\n",
    [WORKFLOW_FILE]: workflow(plan),
    ".github/workflows/keepalive.yml": KEEPALIVE_WORKFLOW,
    [STATUS_SCRIPT_FILE]: STATUS_SCRIPT,
    ...(plan.site && {
      [PAGES_WORKFLOW_FILE]: pagesWorkflow(
        sources.map(({ name }) => name),
        environment(plan),
      ),
    }),
  };
}

function readme({ sources, packageSpec }: RepositoryPlan): string {
  const rows = sources.map(({ name, publisher }) => `| \`datasets/${name}\` | ${publisher ?? name} |`);
  const upgrading =
    packageSpec === undefined
      ? `The workflow runs the catchline in \`${TARBALL_FILE}\`. To upgrade, run
\`catchline init . --upgrade\` here with a newer one, then commit and push.`
      : "To upgrade catchline, change `CATCHLINE_PACKAGE` in the workflow.";
  return `# Datasets

Law as JSON, one file a chapter, kept up to date by catchline. It is not an official text.

| Folder | Publisher |
| --- | --- |
${rows.join("\n")}

In each folder, \`index.json\` lists the chapters and \`schema.json\` describes every file.
\`git log\` tells which sections were added, amended, repealed or renumbered.
[When each source was last checked](../../tree/${STATUS_BRANCH}) is on a branch of its own.

## Updating

\`.github/workflows/crawl.yml\` crawls on a schedule, then commits and pushes what changed.
Settings are in \`${SETTINGS_FILE}\`. To do the same by hand:

    catchline crawl ${sources[0] ? crawlArguments(sources[0]) : ""} --commit --push

A chapter that looks damaged is held back: its file stays as it was, the other chapters are
committed, and the job fails with the reason. If the change is real, run the workflow by hand and
name the chapter under "accept".

GitHub switches a schedule off after 60 days without activity. \`keepalive.yml\` prevents that, and
makes no commit. If the checks stop all the same, enable both workflows in the Actions tab.

${upgrading}
`;
}

function environment({ packageSpec }: RepositoryPlan): string {
  // npm 12 refuses a git or tarball URL unless told; the user chose this one.
  const allowed =
    packageSpec === undefined ? "" : "\n  npm_config_allow_git: all\n  npm_config_allow_remote: all";
  return `env:
  CATCHLINE_PACKAGE: ${JSON.stringify(packageSpec ?? `./${TARBALL_FILE}`)}${allowed}`;
}

function workflow(plan: RepositoryPlan): string {
  const { sources, schedule } = plan;
  return `# keepalive.yml keeps GitHub from switching this schedule off.
name: Crawl

on:
  schedule:
    - cron: ${JSON.stringify(schedule)}
  workflow_dispatch:
    inputs:
      source:
        description: Only this source
        required: false
      accept:
        description: Chapters whose mass repeal or removal is real, such as 79
        required: false

permissions:
  contents: write

${environment(plan)}

jobs:
${sources.map(job).join("\n")}`;
}

function job(source: RepositoryPlan["sources"][number]): string {
  const { name } = source;
  const cache = `path: .cache/${name}
          key: pages/${name}/${expression("github.run_id")}-${expression("github.run_attempt")}`;
  return `  crawl-${name}:
    if: ${expression(`!inputs.source || inputs.source == '${name}'`)}
    runs-on: ubuntu-latest
    concurrency: crawl-${name}
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${expression("github.ref")}
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --no-save --no-audit --no-fund "$CATCHLINE_PACKAGE"
      - uses: actions/cache/restore@v5
        with:
          ${cache}
          restore-keys: pages/${name}/
      # The good chapters are committed and pushed before a held one fails the step.
      - run: |
          npx --no catchline crawl ${crawlArguments(source)} --time-limit ${MINUTES.crawl} --commit --push --accept "$ACCEPT"
        id: crawl
        timeout-minutes: ${MINUTES.step}
        env:
          ACCEPT: ${expression("inputs.accept")}
      - uses: actions/cache/save@v5
        if: always()
        with:
          ${cache}
      - run: node ${STATUS_SCRIPT_FILE} ${name} "$OUTCOME"
        if: always()
        env:
          OUTCOME: ${expression("steps.crawl.outcome")}
`;
}
