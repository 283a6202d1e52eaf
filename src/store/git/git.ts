import { type ChildProcess, spawn } from "node:child_process";
import { CatchlineError, codeOf } from "../../model/errors.js";
import { redact } from "../../model/log.js";

const TIME_LIMIT_MS = 10 * 60_000;
/** The first three would point git at another repository; the rest would print credentials. */
const UNWANTED_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|TRACE\w*|CURL_VERBOSE)$/;

interface GitResult {
  ok: boolean;
  /** @internal The library's types must not need Node's. */
  stdout: Buffer;
  /** With credentials hidden. */
  stderr: string;
}

/** The real git, run in one folder. Paths and messages go in through files, never a shell. */
export class Git {
  readonly folder: string;
  readonly #config: readonly string[];

  constructor(folder: string, config: readonly string[] = []) {
    this.folder = folder;
    this.#config = config;
  }

  with(config: readonly string[], folder: string = this.folder): Git {
    return new Git(folder, [...this.#config, ...config]);
  }

  /** Only a command that waits on the network should be given a `signal`; the others must finish. */
  try(args: readonly string[], signal?: AbortSignal): Promise<GitResult> {
    signal?.throwIfAborted();

    const child = spawn("git", [...this.#config.flatMap((setting) => ["-c", setting]), ...args], {
      cwd: this.folder,
      stdio: ["ignore", "pipe", "pipe"],
      env: gitEnvironment(),
      // In its own process group, git finishes its step even if this process is killed.
      detached: process.platform !== "win32",
    });
    const stop = (): void => stopWithHelpers(child);
    const timer = setTimeout(stop, TIME_LIMIT_MS);
    signal?.addEventListener("abort", stop);
    const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));

    return new Promise<GitResult>((resolve, reject) => {
      child.on("error", (cause) => {
        reject(
          codeOf(cause) === "ENOENT" ? new CatchlineError("git", "git is not installed", { cause }) : cause,
        );
      });
      child.on("close", (status) => {
        resolve({
          ok: status === 0,
          stdout: Buffer.concat(stdout),
          stderr: redact(Buffer.concat(stderr).toString()),
        });
      });
    }).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    });
  }

  /** Its output, or a `CatchlineError` with git's own words. */
  async run(args: readonly string[], signal?: AbortSignal): Promise<string> {
    const result = await this.try(args, signal);
    if (!result.ok) throw gitFailure(args[0] ?? "", result);
    return result.stdout.toString().replace(/\n$/, "");
  }

  /** Its output, or `undefined` where failing only means "there is none". */
  async ask(args: readonly string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.try(args);
    return ok ? stdout.toString().trim() : undefined;
  }
}

/** Git's transport helpers would otherwise live on, and hold its output open. */
function stopWithHelpers(child: ChildProcess): void {
  try {
    process.kill(-(child.pid as number));
  } catch {
    child.kill();
  }
}

/** @internal */
export function gitFailure(command: string, { stdout, stderr }: GitResult): CatchlineError {
  const lines = `${stderr}\n${redact(stdout.toString())}`.split("\n").map((line) => line.trim());
  const said = lines.filter((line) => line && !line.startsWith("hint:")).slice(0, 6);
  return new CatchlineError("git", `git ${command} failed: ${said.join(" ")}`);
}

/** Git never asks for a password, and answers in the English that we match. */
export function gitEnvironment(): Record<string, string | undefined> {
  const inherited = Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLES.test(name));
  return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" };
}
