import type { Path } from '../base/errors.ts';

/** Whether the path leads to a value that is compared or served as it stands, not to a part of a larger one. */
function isWholeValue(path: Path): boolean {
  const names = path.filter((step) => typeof step === 'string');
  const last = names.at(-1);
  return (
    path.length === 2 ||
    last === 'value' ||
    last === 'default' ||
    last === 'offValue' ||
    names.at(-2) === 'variants'
  );
}

/** Why a number, as it was typed, may not be what its author meant. */
export function ambiguityOf(value: number, typed: string, path: Path): string | undefined {
  if (!Number.isFinite(value)) return `${typed} is not a number that JSON can hold; put it in quotes`;
  if (/^[+-]?\d+$/.test(typed) && !Number.isSafeInteger(value)) {
    return `${typed} is too long for a number, and would lose digits; put it in quotes`;
  }
  const either = `would be read as the number ${value}; write ${value}, or "${typed}" for text`;
  // Ids such as 007, telephone numbers, and hexadecimal ones such as 0x1f or 12e3456.
  if (
    /^0\d+$|^\+\d{7,}$/.test(typed) ||
    (/^0x[\da-f]+$|^\d+e\d+$/i.test(typed) && !Number.isSafeInteger(value))
  )
    return `${typed} ${either}`;
  if (!/^\d+\.\d*[1-9]0+$/.test(typed)) return undefined;
  // 1.10 may be a version, where 0.50 is nearly always a rate.
  const named = /(?<![cC]on)version|Version|(?<!CON)VERSION/.test(
    String(path.findLast((step) => typeof step === 'string')),
  );
  return named || (isWholeValue(path) && value >= 1) ? `${typed} ${either}` : undefined;
}
