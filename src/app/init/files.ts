import { isAddress } from "../../gather/discover/dataset-name.js";
import { toJson } from "../../store/disk/write.js";
import { SETTINGS_FILE } from "../config.js";
import { NEW_FOLDERS } from "./kept-config.js";
import { repositoryReadme } from "./readme.js";
import { crawlWorkflow } from "./workflows/crawl.js";
import { KEEPALIVE_WORKFLOW } from "./workflows/keepalive.js";
import { type RepositoryPlan, TARBALL_FILE, WORKFLOW_FILE } from "./workflows/plan.js";
import { STATUS_SCRIPT, STATUS_SCRIPT_FILE } from "./workflows/record-check.js";
import { SITE_WORKFLOW_FILE, siteWorkflow } from "./workflows/site.js";

/** The files of a new datasets repository, by path. */
export function repositoryFiles(plan: RepositoryPlan): Record<string, string> {
  const { sources, schedule, contact } = plan;
  const config = {
    ...NEW_FOLDERS,
    keepPages: plan.keepPages,
    contact,
    timezone: "UTC",
    sources: sources.map(({ name, argument }) => ({
      source: argument,
      name: isAddress(argument) ? name : undefined,
      schedule,
    })),
  };
  const caches = new Set(
    sources.map(({ name, cache }) => (cache === NEW_FOLDERS.cache ? `${cache}/\n` : `/${cache}/${name}/\n`)),
  );
  const datasets = new Set(sources.map(({ name, out }) => (out === "." ? `${name}/**` : `${out}/**`)));
  const verbatim = [...datasets].map(
    (pattern) => `${/\s/.test(pattern) ? JSON.stringify(pattern) : pattern} -text\n`,
  );
  return {
    "README.md": repositoryReadme(plan),
    [SETTINGS_FILE]: toJson(config),
    ".gitignore": `${[...caches].join("")}.catchline/\nnode_modules/\n!${TARBALL_FILE}\n`,
    ".gitattributes": `# The index holds each file's hash, so line endings must not be converted.\n${verbatim.join("")}`,
    [WORKFLOW_FILE]: crawlWorkflow(plan),
    ".github/workflows/keepalive.yml": KEEPALIVE_WORKFLOW,
    [STATUS_SCRIPT_FILE]: STATUS_SCRIPT,
    ...(plan.site && {
      [SITE_WORKFLOW_FILE]: siteWorkflow(plan),
    }),
  };
}
