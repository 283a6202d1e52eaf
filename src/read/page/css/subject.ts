export type Attributes = Record<string, string | undefined>;

/** A start tag as selectors see it. */
export interface Subject {
  readonly tag: string;
  readonly attributes: Attributes;
}
