import { join } from "node:path";
import { expect, it } from "vitest";
import { catchline } from "../../helpers/command.js";
import { scratch } from "../../helpers/scratch.js";

it("holds back another town's chapter, but takes an amended or accepted one", async () => {
  const out = scratch();
  const parse = (first, second, ...flags) => {
    const page = `<html><title>Dogs</title><p><b>Section 1. Leashes.</b> ${first}</p><p><b>Section 2. Fees.</b> ${second}</p></html>`;
    return catchline(["parse", join(scratch({ "1.html": page }), "1.html"), "--out", out, ...flags]);
  };
  await parse("Dogs wear them.", "Owners pay.");
  expect((await parse("Dogs wear them in parks.", "Owners pay.")).status).toBe(0);
  const other = ["No hound may roam at large.", "A licence costs ten dollars."];
  expect(await parse(...other)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--name.*--accept 1/),
  });
  expect((await parse(...other, "--accept", "1")).status).toBe(0);
});
