import { printable } from "../../model/log.js";

/** Respells what a forge would act on in a commit message, and keeps it readable. */
export function inert(text: string): string {
  const line = printable(text);
  return (
    // Every service has its own [skip ci], so no pair of brackets stays.
    (line.includes("]") ? line.replaceAll("[", "(").replaceAll("]", ")") : line)
      .replace(/\b(NO)_(CI)\b/gi, "$1 $2")
      // A closing keyword does nothing without a reference to close.
      .replace(/(\w?)#(?=\d)/g, (_, before) => `${before && `${before} `}No. `)
      .replace(/(GH)-(?=\d)/gi, "$1 ")
      .replace(/!(?=\d)/g, "! ")
      .replace(/\/(issues|pull|discussions|merge_requests)\/(?=\d)/gi, "/$1 ")
      .replace(/@(?=\w)/g, "(at)")
      // Trailers, such as Co-authored-by and skip-checks.
      .replace(/([a-z]-[a-z]+) *:/gi, "$1 -")
  );
}
