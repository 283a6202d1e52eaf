import { isAddress } from "../../../gather/discover/dataset-name.js";
import { shellWord } from "../../shell-word.js";
import { type RepositoryPlan, TARBALL_FILE } from "./plan.js";
import { STATUS_SCRIPT_FILE } from "./record-check.js";

/** A crawl stops itself in time to commit and to save its cache; GitHub ends a job at 360. */
const MINUTES = { crawl: 300, step: 330 };

const expression = (source: string): string => `\${{ ${source} }}`;
export const crawlArguments = ({ name, argument, isRenamed }: RepositoryPlan["sources"][number]): string =>
  isAddress(argument) || isRenamed ? `${shellWord(argument)} --name ${name}` : shellWord(argument);

export function packageEnvironment({ packageSpec }: RepositoryPlan): string {
  // npm 12 refuses a git or tarball URL unless told; the user chose this one.
  const allowed =
    packageSpec === undefined ? "" : "\n  npm_config_allow_git: all\n  npm_config_allow_remote: all";
  return `env:
  CATCHLINE_PACKAGE: ${JSON.stringify(packageSpec ?? `./${TARBALL_FILE}`)}${allowed}`;
}

export function crawlWorkflow(plan: RepositoryPlan): string {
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

${packageEnvironment(plan)}

jobs:
${sources.map((source) => job(source, plan)).join("\n")}`;
}

function job(source: RepositoryPlan["sources"][number], { keepPages }: RepositoryPlan): string {
  const { name } = source;
  const folder = `${source.cache}/${name}`;
  const cache = `path: ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}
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
      # An upgrade or an edit that changes a pinned page's records stops here.
      - run: |
          npx --no catchline check --scraper ${crawlArguments(source)}
      - uses: actions/cache/restore@v5
        with:
          ${cache}
          restore-keys: pages/${name}/
      # The good chapters are committed and pushed before a held one fails the step.
      - run: |
          npx --no catchline crawl ${crawlArguments(source)} --time-limit ${MINUTES.crawl}${keepPages ? " --keep-pages" : ""} --commit --push --accept "$ACCEPT"
        id: crawl
        timeout-minutes: ${MINUTES.step}
        env:
          ACCEPT: ${expression("inputs.accept")}
      - uses: actions/cache/save@v5
        if: always()
        with:
          ${cache}
      - run: |
          node ${STATUS_SCRIPT_FILE} ${name} "$OUTCOME" ${shellWord(source.out)}
        if: always()
        env:
          OUTCOME: ${expression("steps.crawl.outcome")}
`;
}
