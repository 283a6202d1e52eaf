import { expect, it } from "vitest";
import { inert } from "../../../src/store/git/inert.ts";

it.each([
  ["[[skip ci]] [No CI]", "((skip ci)) (No CI)"],
  ["Fixes #12, a/b#3, GH-4", "Fixes No. 12, a/b No. 3, GH 4"],
  ["Closes https://example.test/a/b/issues/1", "Closes https://example.test/a/b/issues 1"],
  ["@clerk\nskip-checks: true", "(at)clerk skip-checks - true"],
])("respells %j for a commit message", (text, respelled) => {
  expect(inert(text)).toBe(respelled);
});
