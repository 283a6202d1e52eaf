import type * as z from "zod";

const BRAND = Symbol.for("catchline.error");

/** A fault that catchline can explain. Its message is meant for the user. */
export class CatchlineError extends Error {
  /** @internal */
  static readonly kind: string = "CatchlineError";
  override readonly name: string = "CatchlineError";
  /** A stable word for the kind of fault. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A user's scraper imports its own copy of these classes, and its errors must count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that was asked about
    const { kind, prototype } = this;
    if (!(value instanceof Error) || !(BRAND in value)) return false;
    return (
      Object.prototype.isPrototypeOf.call(prototype, value) || [value.name, "CatchlineError"].includes(kind)
    );
  }
}

/** The call itself was wrong: a flag, a setting, a scraper's definition. */
export class UsageError extends CatchlineError {
  /** @internal */
  static override readonly kind: string = "UsageError";
  override readonly name: string = "UsageError";

  constructor(message: string, options?: ErrorOptions) {
    super("usage", message, options);
  }
}

/** One page cannot be used. The others go on. */
export class PageError extends CatchlineError {
  /** @internal */
  static override readonly kind: string = "PageError";
  override readonly name: string = "PageError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : "error";
}

/** A recipe's rules are counted from 1, as its warnings count them. */
function placeIn(path: readonly PropertyKey[]): string {
  const [list, at, ...inside] = path;
  if (list !== "rules" || typeof at !== "number") return path.join(".");
  return `rule ${at + 1}${inside.length > 0 ? `, ${inside.join(".")}` : ""}`;
}

/** The first few of a schema's complaints, on one line. */
export function describeIssues(error: z.ZodError): string {
  const issues = error.issues.slice(0, 3).map(({ path, message }) => {
    return path.length > 0 ? `${placeIn(path)}: ${message}` : message;
  });
  const more = error.issues.length - issues.length;
  return issues.join("; ") + (more > 0 ? ` (and ${more} more)` : "");
}
