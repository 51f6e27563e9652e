export const LINE_FEED = 0x0a;

/** Writes bytes at the start of a line, and gives how many of them it wrote. */
type Write = (bytes: Buffer) => number | Promise<number>;

/**
 * Writes each line once, through writes that may stop short. A line that was cut off is begun again, since another
 * process may have written after it. `onWritten` is told how many more lines are whole, even if a later write fails.
 * @internal
 */
export async function writeLines(
  lines: string,
  write: Write,
  onWritten?: (count: number) => void,
): Promise<void> {
  let rest = Buffer.from(lines);
  let hasStalled = false;
  while (rest.length > 0) {
    const written = await write(rest);
    // A line that lacks only its line feed is whole: the next write closes it.
    const whole = written === rest.length ? written : rest.lastIndexOf(LINE_FEED, written) + 1;
    // One more try brings out the system's own error, such as ENOSPC.
    if (whole === 0 && hasStalled) throw new Error('a line could not be written whole');
    hasStalled = whole === 0;
    onWritten?.(countLines(rest.subarray(0, whole)));
    rest = rest.subarray(whole);
  }
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at !== -1; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}
