import { expect, it } from "vitest";
import { progressText } from "../../../src/app/cli/progress-text.ts";

it("shows the total and the time left, within the terminal's width", () => {
  const progress = { done: 5000, expected: 10_000, msEach: 1000 };
  expect(progressText(progress, 41)).toBe("[#####-----] 5000/10000, 1 h 23 min left");
  expect(progressText({ ...progress, expected: null }, 80)).toBe("5000 done");
  for (let columns = 1; columns < 90; columns++)
    expect(progressText(progress, columns).length).toBeLessThan(columns);
});
