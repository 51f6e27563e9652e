import { readFile } from 'node:fs/promises';

/** What Linux adds to the origin of a mount once that has been deleted or replaced. */
const DELETED = '//deleted';

/** By mount point, the path that is mounted there. Empty where the system does not say. */
export async function mountOrigins(): Promise<Map<string, string>> {
  const table = await readFile('/proc/self/mountinfo', 'utf8').catch(() => '');
  const unescaped = (path = ''): string =>
    path.replace(/\\([0-7]{3})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 8)));
  return new Map(
    table.split('\n').map((line) => {
      const [, , , origin, point] = line.split(' ');
      return [unescaped(point), unescaped(origin)];
    }),
  );
}

export const isDeadMount = (origin: string | undefined): boolean => origin?.endsWith(DELETED) === true;

export const DEAD_MOUNT =
  'is mounted alone, and the file behind the mount has been replaced, so no change reaches it. Restart the container, and mount the folder in place of the file';
