import { HeadgateError, type Problem } from '../base/errors.ts';
import { getOwn, isRecord } from '../base/json.ts';
import type { Steps } from '../base/steps.ts';
import type { FlagFile } from './listing.ts';
import type { Parsed } from './parse.ts';
import { mergeCopies } from './spellings.ts';

export const SECTIONS = ['flags', 'segments'] as const;

/** One file of a directory, and the path of the part of the document that it holds. */
export interface Part extends Parsed {
  readonly file: FlagFile;
}

/** One document from a directory's files. */
export function* assemble(parts: readonly Part[], directory: string): Steps<Parsed> {
  const sections: Record<string, Record<string, unknown>> = {
    flags: Object.create(null),
    segments: Object.create(null),
  };
  const byBase = new Map<string, Part>();
  const problems: Problem[] = parts.flatMap((part) => part.origin.problems);
  for (const part of parts) {
    const { base, shown } = part.file;
    const twin = byBase.get(base.join('/'));
    if (twin)
      problems.push({
        file: shown,
        code: 'duplicate',
        path: base,
        message: `is also defined in ${twin.file.shown}`,
      });
    else byBase.set(base.join('/'), part);
    const section = sections[String(base[0])];
    if (section)
      section[String(base[1])] = twin
        ? mergeCopies(structuredClone(section[String(base[1])]), part.data)
        : part.data;
    yield;
  }
  const settings = byBase.get('');
  const misplaced = SECTIONS.find((section) => getOwn(settings?.data, section) !== undefined);
  if (settings && (misplaced || !isRecord(settings.data))) {
    const message = 'may hold only "version" and "environments"';
    if (settings.origin.problems.length === 0)
      problems.push({ file: settings.file.shown, code: 'invalid_document', path: [], message });
    // Only sound settings can say that a directory with no flags is meant.
    if (!parts.some((part) => part.file.base[0] === 'flags'))
      throw new HeadgateError('invalid_document', '', { problems });
  }
  return {
    data: { ...(isRecord(settings?.data) ? settings.data : {}), ...sections },
    origin: {
      problems,
      locate: (path) =>
        (byBase.get(path.slice(0, 2).join('/')) ?? settings)?.origin.locate(path) ?? { file: directory },
    },
  };
}
