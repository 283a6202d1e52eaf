/** The exported site's `search.js`, which `build.js` bundles. */
import { find } from "../search/find.js";
import { askedIn, PAGE_SIZE, resultsBody } from "./search.js";
import { shardedIndex } from "./search-index/reader.js";
import { INDEX_FOLDER, RECEIVER } from "./search-index/shards.js";

// The DOM's own types would be visible to all of the package.
declare const location: { search: string };
declare const document: {
  title: string;
  head: { append(script: object): void };
  createElement(tag: "script"): object;
  querySelector(selector: string): { innerHTML: string; outerHTML: string; value: string; focus(): void };
};

const waiting = new Map<string, (packed: string) => void>();
Object.assign(globalThis, { [RECEIVER]: (name: string, packed: string) => waiting.get(name)?.(packed) });

function load(name: string): Promise<string> {
  return new Promise((resolve, reject) => {
    waiting.set(name, resolve);
    // A script that has loaded without answering is not ours.
    const script = { src: `${INDEX_FOLDER}/${name}.js`, onerror: reject, onload: reject };
    document.head.append(Object.assign(document.createElement("script"), script));
  });
}

async function answer(): Promise<void> {
  const asked = askedIn(location.search);
  const input = document.querySelector("main input[name=q]");
  const status = document.querySelector("main [role=status]");
  if (!asked.words) return input.focus();
  input.value = asked.words;
  document.title = document.title.replace("Search", () => `Search: ${asked.words}`);
  status.innerHTML = "Searching…";
  try {
    const found = await find(await shardedIndex(load), asked.words, PAGE_SIZE, asked.offset);
    const { summary, list } = resultsBody(asked, found);
    document.querySelector("main .results").outerHTML = list.source;
    status.innerHTML = summary.source;
  } catch {
    status.innerHTML = "The search index could not be loaded.";
  }
}

void answer();
