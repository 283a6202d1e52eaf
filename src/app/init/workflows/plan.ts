export const TARBALL_FILE = ".github/catchline.tgz";
export const WORKFLOW_FILE = ".github/workflows/crawl.yml";

export interface RepositoryPlan {
  /** `argument` is what `crawl` is given: a name, an address, or a file in the repository. Folders are from its root. */
  sources: {
    name: string;
    argument: string;
    publisher: string | undefined;
    isRenamed?: boolean;
    out: string;
    cache: string;
  }[];
  schedule: string;
  contact: string | undefined;
  /** What the workflow gives npm to install catchline, if not the tarball. */
  packageSpec: string | undefined;
  keepPages?: boolean | undefined;
  site?: boolean | undefined;
}
