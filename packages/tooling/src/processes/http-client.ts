import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps, type RequestOptions } from 'node:https';

/** Resolves when the headers arrive. Unlike `fetch`, it shows which connection is used and how it ends. */
export function open(url: string, options: RequestOptions = {}): Promise<IncomingMessage> {
  const get = url.startsWith('https:') ? getHttps : getHttp;
  return new Promise((resolve, reject) => get(url, options, resolve).on('error', reject));
}

export function openEventSource(url: string, options: RequestOptions = {}): Promise<IncomingMessage> {
  return open(url, { ...options, headers: { accept: 'text/event-stream' } });
}

/** The status of a whole response, or the code of the error that came instead. */
export async function outcomeOf(response: Promise<IncomingMessage>): Promise<number | string> {
  try {
    const message = await response;
    await message.toArray();
    return message.statusCode ?? 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? String(error);
  }
}
