/**
 * A string that is joined from parts. The same parts give the very same string each time, which is not
 * built or hashed again, and compares at once.
 */
export class Key {
  readonly text: string;
  readonly #separator: string;
  readonly #isEmpty: boolean;
  #longer: Map<unknown, Key> | undefined;
  /** Lines that follow each other mostly ask for the same. */
  #lastPart: unknown;
  #lastKey: Key | undefined;

  constructor(separator = ",", text?: string) {
    this.text = text ?? "";
    this.#separator = separator;
    this.#isEmpty = text === undefined;
  }

  and(part: string | number | boolean): Key {
    if (this.#lastKey && part === this.#lastPart) return this.#lastKey;
    this.#longer ??= new Map();
    let key = this.#longer.get(part);
    if (!key) {
      key = new Key(this.#separator, (this.#isEmpty ? [part] : [this.text, part]).join(this.#separator));
      this.#longer.set(part, key);
    }
    this.#lastPart = part;
    this.#lastKey = key;
    return key;
  }
}
