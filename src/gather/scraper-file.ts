/** Apart from the loader, so that reading the config does not load every scraper. */
export function isScraperFile(nameOrFile: string): boolean {
  return /[./\\]/.test(nameOrFile);
}
