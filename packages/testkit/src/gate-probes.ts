import request from 'supertest';
import { expect } from 'vitest';
import { BODY_LIMIT_BYTES } from './frameworks/harness.ts';

interface Probe {
  readonly method: 'get' | 'head' | 'post' | 'put' | 'delete' | 'options';
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
}

const json = { 'content-type': 'application/json' };
const preflight = { origin: 'https://shop.example', 'access-control-request-method': 'POST' };

/** The kinds of request with which a caller could tell a closed `/beta` or `/beta/:id` from a missing one. */
const PROBES: Record<string, Probe> = {
  GET: { method: 'get', path: '/beta' },
  HEAD: { method: 'head', path: '/beta' },
  POST: { method: 'post', path: '/beta', headers: json, body: '{"name":"a"}' },
  'a method the route lacks': { method: 'delete', path: '/beta' },
  'a trailing slash': { method: 'get', path: '/beta/' },
  'a query': { method: 'get', path: '/beta?page=2', headers: { accept: 'application/json' } },
  'a parameter': { method: 'get', path: '/beta/caf%C3%A9' },
  'a signed-in caller': { method: 'get', path: '/beta', headers: { authorization: 'ann' } },
  OPTIONS: { method: 'options', path: '/beta' },
  'a preflight': { method: 'options', path: '/beta/7', headers: preflight },
  'broken JSON': { method: 'post', path: '/beta', headers: json, body: '{"name":' },
  'an empty JSON body': { method: 'post', path: '/beta', headers: json },
  'an oversized body': {
    method: 'post',
    path: '/beta',
    headers: json,
    body: `"${'x'.repeat(BODY_LIMIT_BYTES)}"`,
  },
  'an odd content type': {
    method: 'post',
    path: '/beta',
    headers: { 'content-type': 'text/x-odd' },
    body: 'a',
  },
  'a malformed content type': {
    method: 'post',
    path: '/beta',
    headers: { 'content-type': 'odd' },
    body: 'a',
  },
  'a schema failure': { method: 'post', path: '/beta', headers: json, body: '{}' },
  'a badly encoded parameter': { method: 'get', path: '/beta/%E0%A4%A' },
  'a badly encoded parameter and another method': { method: 'put', path: '/beta/%zz' },
};

/** The status, headers and body that the server at `url` gives to each probe. */
async function answersOf(url: string): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const [name, { method, path, headers = {}, body }] of Object.entries(PROBES)) {
    const response = await request(url)[method](path).set(headers).send(body);
    const { date: _date, ...kept } = response.headers;
    // Outside production Express sends an error's stack, whose frames are not the app's answer.
    const [text, stack] = (response.text ?? '').split('<br> &nbsp; &nbsp;at ');
    if (stack) delete kept['content-length'];
    answers[name] = { status: response.status, headers: kept, text };
  }
  return answers;
}

export async function expectSameAnswers(
  gated: string | Promise<string>,
  without: string | Promise<string>,
): Promise<void> {
  expect(await answersOf(await gated)).toEqual(await answersOf(await without));
}

/** A flag that is on for one user. */
export function onlyFor(userId: string): object {
  return { rules: [{ conditions: [{ field: 'userId', operator: 'equals', value: userId }] }] };
}
