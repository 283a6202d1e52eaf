import { expect } from "vitest";
import { start } from "./command.js";
import { eventually } from "./service.js";

/** Starts `review`, and gives its address. */
export async function startReview(args, cwd) {
  const { output } = start(["review", ...args], { cwd });
  await eventually(() => expect(output.stdout, output.stderr).toMatch(/http:/));
  return /http:\S+/.exec(output.stdout)[0];
}
