import { type HeadgateError, unreadable } from '../base/errors.ts';
import { heapGuard } from '../base/heap.ts';
import { inSlices, withEachStep } from '../base/steps.ts';
import { locator } from './locator.ts';
import { decodeText } from './parse.ts';
import { type Attempts, PieceParser } from './piece-parser.ts';
import { type Format, readerOf } from './readers.ts';
import { type Reading, readPieces } from './reading.ts';
import { withSalvage } from './salvage.ts';
import { TextError } from './tree.ts';

/** About the most that one step keeps, besides what the parser does. */
const BYTES_A_STEP = 500;

/** What a reader keeps of the last document. Readers of the same place may share it. */
export interface ReaderMemory {
  known?: { readonly format: Format; readonly attempts: Attempts } | undefined;
}

/**
 * Reads one document after another from the same place. It works definition by definition, parses none that it
 * saw the last time, and lets the event loop run between them.
 */
export class DocumentReader {
  readonly #file: string;
  readonly #onProgress: (() => void) | undefined;
  readonly #memory: ReaderMemory;

  constructor(file: string, onProgress?: () => void, memory: ReaderMemory = {}) {
    this.#memory = memory;
    this.#file = file;
    this.#onProgress = onProgress;
  }

  /** Lets go of the last document, which may have been refused for its size. */
  forget(): void {
    this.#memory.known = undefined;
  }

  /** Also reads what it can of a text in a legacy code page, in which each byte then stands for a character. */
  async readBytes(bytes: Uint8Array, format: Format): Promise<Reading> {
    heapGuard({ file: this.#file })(2 * bytes.length);
    let text: string;
    try {
      text = decodeText(bytes, this.#file);
    } catch (error) {
      const bytewise = Buffer.from(bytes)
        .toString('latin1')
        .replace(/^\xEF\xBB\xBF/, '')
        .replace(/\r+\n?/g, '\n');
      if (bytewise.includes('\0')) throw error;
      const reading = await this.read(bytewise, format).catch(() => Promise.reject(error));
      return { ...reading, fault: withSalvage(error as HeadgateError, reading.data) };
    }
    return this.read(text, format);
  }

  /** Throws if nothing can be read. Where a mistake leaves some definitions readable, it is the result's `fault`. */
  async read(text: string, format: Format): Promise<Reading> {
    const file = this.#file;
    const read = await readerOf(format);
    const reserve = heapGuard({ file });
    const earlier = this.#memory.known?.format === format ? this.#memory.known.attempts : new Map();
    const parser = new PieceParser(text, read, reserve, earlier);
    try {
      const reading = await inSlices(
        withEachStep(readPieces({ text, file, read, reserve, parser }, format), () => reserve(BYTES_A_STEP)),
        this.#onProgress,
      );
      this.#memory.known = { format, attempts: parser.attempts };
      return reading;
    } catch (error) {
      throw error instanceof TextError
        ? unreadable(error.code, error.message, locator(text, file)(error.offset))
        : error;
    }
  }
}
