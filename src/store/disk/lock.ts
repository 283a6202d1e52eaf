import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, readlinkSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CatchlineError, codeOf } from "../../model/errors.js";
import { listIfPresent } from "./read.js";
import { sha256 } from "./write.js";

const HEARTBEAT_MS = 2_000;
const SILENT_FOR_DEAD_MS = 30_000;
const CLAIM = /^([0-9a-f]{12})_(\d+)_(\d*)_[\w-]+\.lock$/;

export interface Lock {
  /** The last holder died without releasing it. */
  afterCrash: boolean;
  release(): void;
}

/**
 * Each contender writes a claim and then looks for others, so a dead claim can be removed with no
 * race. Lock libraries go by age alone, which would make the run after a crash wait or fail.
 */
export async function acquireLock(folder: string, what: string, patienceMs = 0): Promise<Lock> {
  const own = `${machine()}_${process.pid}_${startOf(process.pid) ?? ""}_${randomUUID()}.lock`;
  const path = join(folder, own);
  const giveUpAt = Date.now() + patienceMs;
  let afterCrash = false;
  for (let attempt = 1; ; attempt++) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, "");
    let holder: string | undefined;
    for (const claim of listIfPresent(folder).filter((name) => name !== own && CLAIM.test(name))) {
      if (await isAlive(folder, claim)) {
        holder = claim;
        break;
      }
      rmSync(join(folder, claim), { force: true });
      afterCrash = true;
    }
    if (!holder) return { afterCrash, release: keepAlive(path) };
    rmSync(path, { force: true });
    // Two that start together both step back; a random pause lets one of them through.
    if (attempt >= 4 && Date.now() >= giveUpAt) {
      throw new CatchlineError(
        "locked",
        `${what} is locked by another run (process ${CLAIM.exec(holder)?.[2]})`,
      );
    }
    await sleep(10 + Math.random() * 80);
  }
}

function keepAlive(path: string): () => void {
  const heartbeat = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };
}

async function isAlive(folder: string, claim: string): Promise<boolean> {
  const [, host, pid, start] = CLAIM.exec(claim) ?? [];
  if (host === machine()) return isRunning(Number(pid), start);
  // A process of another machine or container shows itself only by its heartbeat.
  const lastBeat = (): number | undefined =>
    statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs;
  const first = lastBeat() ?? 0;
  for (const end = Math.min(first, Date.now()) + SILENT_FOR_DEAD_MS; Date.now() < end; await sleep(250)) {
    if (lastBeat() !== first) return true;
  }
  return false;
}

function isRunning(pid: number, start: string | undefined): boolean {
  if (start) return startOf(pid) === start;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** On Linux, when a living process started: this tells it from a later one with its id. */
function startOf(pid: number): string | undefined {
  const status = fromProc(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = status?.slice(status.lastIndexOf(")") + 2).split(" ");
  return fields?.[0] === "Z" ? undefined : fields?.[19];
}

function machine(): string {
  return sha256(`${hostname()} ${fromProc(() => readlinkSync("/proc/self/ns/pid"))}`).slice(0, 12);
}

function fromProc(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
