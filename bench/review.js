import { spawn } from "node:child_process";
import { once } from "node:events";

/** Says that a tip is a note, as a browser would, and undoes it. Gives the seconds that each round took. */
export async function correctionSeconds(command, folder, rounds) {
  const child = spawn(process.execPath, [command, "review", "."], { cwd: folder });
  const [line] = await once(child.stdout, "data");
  const [origin] = /http:\/\/[\d.:]+/.exec(line);
  const send = async (path, fields) =>
    (
      await fetch(origin + path, { method: "POST", headers: { origin }, body: new URLSearchParams(fields) })
    ).text();
  try {
    const page = await (await fetch(`${origin}/page?page=0`)).text();
    const [, at] = /at=(\d+)"><small[^>]*>[^<]*<\/small><span[^>]*>Owners often/.exec(page);
    const times = [];
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      if (!(await send("/say", { step: 1, page: 0, at, is: "note" })).includes("aside is a note"))
        throw new Error("the correction gave no rule");
      times.push((performance.now() - start) / 1000);
      await send("/undo", { step: 2 });
    }
    return times;
  } finally {
    child.kill();
  }
}
