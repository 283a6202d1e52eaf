const BAR_WIDTH = { most: 30, least: 5 };

interface Progress {
  done: number;
  expected: number | null;
  /** Undefined until the pace is known. */
  msEach: number | undefined;
}

/** One line that leaves the last column free, since a line that wraps cannot be redrawn. */
export function progressText({ done, expected, msEach }: Progress, columns: number): string {
  const room = Math.max(columns - 1, 0);
  if (!expected) return `${done} done`.slice(0, room);
  const total = Math.max(expected, done);
  const count = `${done}/${total}`;
  const words =
    msEach === undefined || done === total ? count : `${count}, ${timeLeft((total - done) * msEach)} left`;
  const width = Math.min(BAR_WIDTH.most, room - words.length - 3);
  if (width < BAR_WIDTH.least) return words.length <= room ? words : count.slice(0, room);
  return `[${"#".repeat(Math.floor((done / total) * width)).padEnd(width, "-")}] ${words}`;
}

function timeLeft(ms: number): string {
  const seconds = Math.max(Math.ceil(ms / 1000), 1);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
