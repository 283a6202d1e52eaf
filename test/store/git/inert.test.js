import { expect, it } from "vitest";
import { inert } from "../../../src/store/git/inert.ts";
import { escapeControls, withoutControls } from "../../../src/use/export/controls.ts";
import { autolink, escapeMarkdown } from "../../../src/use/export/markdown/text.ts";

it.each([
  ["[[skip ci]] [No CI]", "((skip ci)) (No CI)"],
  ["Fixes #12, a/b#3, GH-4", "Fixes No. 12, a/b No. 3, GH 4"],
  ["Closes https://example.test/a/b/issues/1", "Closes https://example.test/a/b/issues 1"],
  ["@clerk\nskip-checks: true", "(at)clerk skip-checks - true"],
])("respells %j for a commit message", (text, respelled) => {
  expect(inert(text)).toBe(respelled);
});

it("keeps control characters out of exports", () => {
  expect(withoutControls("a\x1b\x9b\r\nb")).toBe("a\ufffd\ufffd \nb");
  expect(escapeControls(JSON.stringify("\x9b\u202e"))).toBe('"\\u009b\\u202e"');
});

it("leaves addresses in Markdown unescaped", () => {
  expect(autolink("https://example.test/a_b c")).toBe("<https://example.test/a_b%20c>");
  expect(escapeMarkdown("a_b https://example.test/a_b.")).toBe("a\\_b <https://example.test/a_b>.");
});
