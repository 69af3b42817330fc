// Successes and failures of every kind, made by the real libraries.
import * as boxed from '@bloodyowl/boxed';
import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { type } from 'arktype';
import * as better from 'better-result';
import PolyfilledPromise from 'core-js-pure/full/promise/index.js';
import * as effect4 from 'effect';
import * as effect3 from 'effect3';
import * as Either from 'fp-ts/lib/Either.js';
import * as Option from 'fp-ts/lib/Option.js';
import * as neverthrow from 'neverthrow';
import createClient from 'openapi-fetch';
import * as oxide from 'oxide.ts';
import { pPropsAllSettled } from 'p-props';
import * as maybe from 'true-myth/maybe';
import * as trueMyth from 'true-myth/result';
import { Result as Try } from 'try';
import * as tsResults from 'ts-results-es';
import * as valibot from 'valibot';
import { z } from 'zod';

export { oxide, z };

export function observe(options) {
  const defaultOptions = { queries: { retry: false, gcTime: Infinity } };
  return new QueryObserver(new QueryClient({ defaultOptions }), { queryKey: ['key'], ...options });
}

const openapi = (fetch) => createClient({ baseUrl: 'http://localhost', fetch });

/** An answer whose body parses to this very value. */
const answer = (value) => async () =>
  Object.assign(new Response('1', { headers: { 'content-length': '1' } }), {
    json: async () => value,
  });

const validate = (schema, input) => schema['~standard'].validate(input);
const reject = (reason) => Promise.reject(reason);
const wrongType = [expect.objectContaining({ message: expect.stringContaining('string') })];

/** `good` wraps a value and `bad` an error. `error` is what `partition` reports, if not that error. */
// prettier-ignore
export const LIBRARIES = [
  { kind: 'maybeError', name: 'Result', good: (value) => ({ ok: true, value }), bad: (error) => ({ ok: false, error }) },
  { kind: 'maybeError', name: 'try', good: (v) => Try.ok(v), bad: (e) => Try.error(e) },
  { kind: 'settled', name: 'allSettled', good: async (v) => (await Promise.allSettled([v]))[0], bad: async (e) => (await Promise.allSettled([reject(e)]))[0] },
  { kind: 'settled', name: 'allSettledKeyed', good: async (v) => (await PolyfilledPromise.allSettledKeyed({ v })).v, bad: async (e) => (await PolyfilledPromise.allSettledKeyed({ e: reject(e) })).e },
  { kind: 'settled', name: 'p-props', good: async (v) => (await pPropsAllSettled({ v })).v, bad: async (e) => (await pPropsAllSettled({ e: reject(e) })).e },
  { kind: 'neverthrow', name: 'neverthrow', good: neverthrow.ok, bad: neverthrow.err },
  { kind: 'neverthrow', name: 'ts-results-es', good: tsResults.Ok, bad: tsResults.Err },
  { kind: 'neverthrow', name: 'better-result', good: better.Result.ok, bad: better.Result.err },
  { kind: 'neverthrow', name: 'boxed', good: boxed.Result.Ok, bad: boxed.Result.Error },
  { kind: 'effectResult', name: 'Effect 4', good: effect4.Result.succeed, bad: effect4.Result.fail },
  { kind: 'effectExit', name: 'Effect 4', good: effect4.Exit.succeed, bad: effect4.Exit.fail, error: effect4.Cause.fail },
  { kind: 'effectExit', name: 'Effect 3', good: effect3.Exit.succeed, bad: effect3.Exit.fail, error: effect3.Cause.fail },
  { kind: 'either', name: 'fp-ts', good: Either.right, bad: Either.left },
  { kind: 'either', name: 'Effect 3', good: effect3.Either.right, bad: effect3.Either.left },
  { kind: 'option', name: 'fp-ts', good: Option.some, bad: () => Option.none, error: () => 'missing' },
  { kind: 'option', name: 'Effect 3', good: effect3.Option.some, bad: effect3.Option.none, error: () => 'missing' },
  { kind: 'option', name: 'Effect 4', good: effect4.Option.some, bad: effect4.Option.none, error: () => 'missing' },
  { kind: 'trueMyth', name: 'true-myth', good: (v) => trueMyth.ok(v), bad: (e) => trueMyth.err(e) },
  { kind: 'zod', name: 'zod', good: (v) => z.any().safeParse(v), bad: () => z.string().safeParse(1), error: () => expect.any(z.ZodError) },
  { kind: 'standardSchema', name: 'valibot', good: (v) => validate(valibot.any(), v), bad: () => validate(valibot.string(), 1), error: () => wrongType },
  { kind: 'standardSchema', name: 'arktype', good: (v) => validate(type('unknown'), v), bad: () => validate(type('string'), 1), error: () => expect.arrayContaining(wrongType) },
  { kind: 'standardSchema', name: 'zod', good: (v) => validate(z.any(), v), bad: () => validate(z.string(), 1), error: () => wrongType },
  { kind: 'query', name: 'TanStack Query', good: (v) => observe({ queryFn: () => 1, select: () => v }).refetch(), bad: (e) => observe({ queryFn: () => reject(e) }).refetch() },
  { kind: 'dataError', name: 'openapi-fetch', good: (v) => openapi(answer(v)).GET('/'), bad: (e) => openapi(async () => new Response(e, { status: 500 })).GET('/') },
];

/** Failures of libraries, or of types, that have no kind. */
export const OTHER_FAILURES = [
  oxide.Err('down'),
  oxide.None,
  maybe.nothing(),
  boxed.Option.None(),
  tsResults.None,
  valibot.safeParse(valibot.string(), 1),
  type('string')(1),
  observe({ queryFn: () => 1 }).getCurrentResult(),
];
