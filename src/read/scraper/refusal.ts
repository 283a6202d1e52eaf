import { PageError } from "../../model/errors.js";
import type { WeighedReading } from "./reading.js";

/** A page that holds no sections, with the readings that lost to that one, for `inspect`. */
export class Refusal extends PageError {
  readonly weighed: readonly WeighedReading[];

  constructor(why: string, weighed: readonly WeighedReading[] = []) {
    super("no-sections", `no sections were found: ${why}`);
    this.weighed = weighed;
  }
}
