import { alternate, inFreshProcess } from '../measure.ts';
import { median, printTable } from '../report.ts';

const ROUNDS = 5;
const SCRIPT = new URL('./measure-one.ts', import.meta.url);

async function atSizes<Result>(measure: string, sizes: readonly number[]): Promise<Result[][]> {
  return [
    ...(
      await alternate(sizes, ROUNDS, (size) => inFreshProcess<Result>(SCRIPT, measure, String(size)))
    ).values(),
  ];
}

function row(
  title: string,
  [small = 0, large = 0]: readonly number[],
  unit: string,
  target = '',
  isMet = true,
): string[] {
  return [
    title,
    `${small.toFixed(0)} ${unit}`,
    `${large.toFixed(0)} ${unit}`,
    `${(large / small).toFixed(1)}x`,
    `${target}${isMet ? '' : ', missed'}`,
  ];
}

async function checks(title: string, measure: string, large: number, hasTarget: boolean): Promise<string[]> {
  const times = (await atSizes<number>(measure, [10, large])).map(median);
  return hasTarget
    ? row(title, times, 'ns', 'within 2x', (times[1] as number) <= 2 * (times[0] as number))
    : row(title, times, 'ns');
}

export async function run(): Promise<void> {
  const loads = await atSizes<{ ms: number; megabytes: number }>('load', [1000, 10_000]);
  const [times = [], heaps = []] = (['ms', 'megabytes'] as const).map((part) =>
    loads.map((rounds) => median(rounds.map((each) => each[part]))),
  );
  printTable(
    ['Measure', 'Small', 'Large', 'Ratio', 'Target'],
    [
      await checks('Checking ten flags, among 10 and among 10,000', 'check', 10_000, true),
      await checks('Checking every flag in turn', 'check-all', 10_000, false),
      await checks('Ten paths, among 10 overrides and among 100,000', 'hierarchy', 100_000, true),
      await checks('Up to 20,000 paths in turn', 'hierarchy-all', 100_000, false),
      row(
        'Loading 1,000 flags and 10,000',
        times,
        'ms',
        'linear',
        (times[1] as number) <= 12 * (times[0] as number),
      ),
      row('Their heap', heaps, 'MB', 'under 50 MB', (heaps[1] as number) < 50),
    ],
  );
}
