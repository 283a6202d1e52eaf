import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { shellWord } from "../../shell-word.js";
import { packageEnvironment } from "./crawl.js";
import type { RepositoryPlan } from "./plan.js";

export const SITE_WORKFLOW_FILE = ".github/workflows/site.yml";

/** Publishes each dataset's site to GitHub Pages. A workflow's own push starts no other, so this follows the crawl. */
export function siteWorkflow(plan: RepositoryPlan): string {
  const names = plan.sources.map(({ name }) => name);
  const links = names.map((name) => `<li><a href=${name}/>${name}</a>`).join("");
  const forward = names.length === 1 ? `<meta http-equiv=refresh content="0;url=${names[0]}/">` : "";
  return `name: Site

on:
  workflow_run:
    workflows: [Crawl]
    types: [completed]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

${packageEnvironment(plan)}

jobs:
  site:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    steps:
      # The pages of changes are made from the history.
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --no-save --no-audit --no-fund "$CATCHLINE_PACKAGE" @pagefind/linux-x64@${pagefindVersion()}
      - uses: actions/configure-pages@v5
        id: pages
      - env:
          SITE_URL: \${{ steps.pages.outputs.base_url }}
        run: |
          mkdir -p _site
          for dataset in ${plan.sources.map(({ out, name }) => shellWord(`${out}/${name}`)).join(" ")}; do
            if [ -f "$dataset/index.json" ]; then
              name=$(basename "$dataset")
              npx --no catchline export "$dataset" --format html --out "_site/$name" --site-url "$SITE_URL/$name"
            fi
          done
          echo '<!doctype html><meta charset=utf-8><title>Codes</title>${forward}<ul>${links}</ul>' > _site/index.html
      - uses: actions/upload-pages-artifact@v5
      - uses: actions/deploy-pages@v5
        id: deploy
`;
}

/** The packed catchline has no binary for the runner, and the binary's version must be the package's. */
function pagefindVersion(): string {
  const folders = createRequire(import.meta.url).resolve.paths("pagefind") ?? [];
  const file = folders.map((folder) => join(folder, "pagefind/package.json")).find(existsSync);
  return file ? JSON.parse(readFileSync(file, "utf8")).version : "1";
}
