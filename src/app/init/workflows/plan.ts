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
