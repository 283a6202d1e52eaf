import { SETTINGS_FILE } from "../config.js";
import { crawlArguments } from "./workflows/crawl.js";
import { type RepositoryPlan, TARBALL_FILE } from "./workflows/plan.js";
import { STATUS_BRANCH } from "./workflows/record-check.js";

export function repositoryReadme({ sources, packageSpec }: RepositoryPlan): string {
  const rows = sources.map(({ name, out, publisher }) => `| \`${out}/${name}\` | ${publisher ?? name} |`);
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
