import { parse } from "node:path";

const PAGE_EXTENSION = /\.(?:[sx]?html?|mht(?:ml)?)(?:\.gz)?$/i;
/** What browsers and Word add to a page's name, by their language, for the folder of its frames and images. */
const SIDE_FOLDER_ENDING =
  /(?:[._]files|_(?:archivos|arquivos|bestanden|bylos|datoteke|dosyalar|elemei|failid|fails|fajlovi|ficheiros|fichiers|file|fitxategiak|fitxers|pliki|soubory|tiedostot)|-(?:Dateien|filer))$/i;

export function isPageFile(name: string): boolean {
  return PAGE_EXTENSION.test(name);
}

export function isWarc(name: string): boolean {
  return /\.warc(?:\.gz)?$/i.test(name);
}

/** A file's name without its extension, of which `.html.gz` is one. */
export function stemOf(name: string): string {
  return isPageFile(name) ? name.replace(PAGE_EXTENSION, "") : parse(name).name;
}

/** Most endings are also plain words, so they count only beside the page that they belong to. */
export function isSideFolder(name: string, pageStems: ReadonlySet<string>): boolean {
  if (name.endsWith("_files")) return true;
  return SIDE_FOLDER_ENDING.test(name) && pageStems.has(name.replace(SIDE_FOLDER_ENDING, ""));
}
