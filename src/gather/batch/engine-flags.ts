import { setFlagsFromString } from "node:v8";

/**
 * V8 counts on idle cores for compiling and collecting garbage, and here there are none. Doing less
 * of both saves about a third of the time; the cap on growth keeps the heaps small. Its flags differ
 * between versions of Node, and an unknown one would print an error. A thread that starts after
 * this has to compile Node's own modules again.
 */
export function tuneForBusyCores(threads: number): void {
  const version = Number.parseInt(process.versions.node, 10);
  if (version <= 26) setFlagsFromString("--no-parallel-scavenge --heap-growing-percent=60");
  if (version === 20) {
    setFlagsFromString("--interrupt-budget=600000 --max-inlined-bytecode-size-cumulative=150");
    setFlagsFromString("--semi-space-growth-factor=16");
  }
  // Its middle compiler gives most of the speed for a fraction of the work.
  if (version === 24) setFlagsFromString("--no-turbofan");
  // The young heaps of three threads would otherwise grow to take the process past 500 MB.
  if (version > 22 && version <= 26 && threads > 2) setFlagsFromString("--semi-space-growth-factor=1");
}
