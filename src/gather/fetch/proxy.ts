import { CatchlineError } from "../../model/errors.js";

/** The environment's proxy for a scheme, or "". As for curl, HOST:PORT means http://HOST:PORT. */
export function proxyFor(scheme: "http" | "https"): string {
  const name = `${scheme}_proxy`;
  const value = (process.env[name] ?? process.env[name.toUpperCase()] ?? "").trim();
  const url = !value || value.includes("://") ? value : `http://${value}`;
  // The value is not shown, since it may hold a password.
  if (url && !URL.canParse(url))
    throw new CatchlineError("proxy", `${name} is not an address; use http://HOST:PORT`);
  return url;
}
