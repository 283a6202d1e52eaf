/** The outermost element that hides some wording. */
export interface Hider {
  /** Its place among the elements, in the order that they open. */
  readonly ordinal: number;
  /** Only a block, or an element that holds one, can be what wraps a page. */
  holdsBlock: boolean;
  characters: number;
}

/** A page with less than this shows no more than "Loading" and a title. */
const NEXT_TO_NOTHING = 80;
const NEARLY_ALL = 0.9;

/** Finds the wrapper of a page that stays hidden until a script runs, by how much of the wording it holds. */
export class HiddenShare {
  #shown = 0;
  #largest: Hider | undefined;

  get showsWording(): boolean {
    return this.#shown > 0;
  }

  countShown(characters: number): void {
    this.#shown += characters;
  }

  countHidden(hider: Hider, characters: number): void {
    hider.characters += characters;
    if (hider.holdsBlock && hider.characters > (this.#largest?.characters ?? 0)) this.#largest = hider;
  }

  wrapper(): number | undefined {
    const hidden = this.#largest?.characters ?? 0;
    const share = hidden / (hidden + this.#shown);
    return share >= NEARLY_ALL || (share > 0.5 && this.#shown < NEXT_TO_NOTHING)
      ? this.#largest?.ordinal
      : undefined;
  }
}
