import type * as boxed from '@bloodyowl/boxed';
import type { QueryObserverResult } from '@tanstack/query-core';
import { type } from 'arktype';
import type * as better from 'better-result';
import type * as effect4 from 'effect';
import type * as effect3 from 'effect3';
import { errPerField, type ErrPerField, type MaybeError, type Result } from 'err-per-field/macro';
import type { Either } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';
import type * as neverthrow from 'neverthrow';
import { pPropsAllSettled } from 'p-props';
import type TrueMyth from 'true-myth/result';
import type { Result as Try } from 'try';
import type * as tsResults from 'ts-results-es';
import * as valibot from 'valibot';
import { z } from 'zod';
import { typeOf } from './equal.mjs';

const schemas = {
  valibot: valibot.string()['~standard'],
  arktype: type('string')['~standard'],
  zod: z.string()['~standard'],
};
type Issues<Name extends keyof typeof schemas> = NonNullable<
  Awaited<ReturnType<(typeof schemas)[Name]['validate']>>['issues']
>;

declare const declared: {
  try: Try<string>;
  allSettled: PromiseSettledResult<string>;
  neverthrow: neverthrow.Result<string, 404>;
  tsResults: tsResults.Result<string, 404>;
  better: better.Result<string, 404>;
  boxed: boxed.Result<string, 404>;
  result4: effect4.Result.Result<string, 404>;
  exit4: effect4.Exit.Exit<string, 404>;
  exit3: effect3.Exit.Exit<string, 404>;
  either: Either<404, string>;
  either3: effect3.Either.Either<string, 404>;
  option: Option<string>;
  option3: effect3.Option.Option<string>;
  option4: effect4.Option.Option<string>;
  trueMyth: TrueMyth<string, 404>;
  query: QueryObserverResult<string, 404>;
};
const wrapper = {
  ...declared,
  ...(await pPropsAllSettled({ pProps: Promise.resolve('') })),
  zod: z.string().safeParse(''),
  valibot: await schemas.valibot.validate(''),
  arktype: await schemas.arktype.validate(''),
  standardZod: await schemas.zod.validate(''),
};
const spec = {
  try: 'maybeError',
  allSettled: 'settled',
  pProps: 'settled',
  neverthrow: 'neverthrow',
  tsResults: 'neverthrow',
  better: 'neverthrow',
  boxed: 'neverthrow',
  result4: 'effectResult',
  exit4: 'effectExit',
  exit3: 'effectExit',
  either: 'either',
  either3: 'either',
  option: 'option',
  option3: 'option',
  option4: 'option',
  trueMyth: 'trueMyth',
  zod: 'zod',
  valibot: 'standardSchema',
  arktype: 'standardSchema',
  standardZod: 'standardSchema',
  query: 'query',
} as const;

type Strings = { -readonly [F in keyof typeof spec]: string };
type Marked = Strings & ErrPerField<typeof spec>;

const result = errPerField(spec)(wrapper);
if (result.ok)
  typeOf<{ -readonly [F in keyof typeof result.value]: (typeof result.value)[F] }>().is<Strings>();
else typeOf(result.error).is<typeof wrapper>();
typeOf(errPerField<Marked>()(wrapper)).is<Result<Marked, typeof wrapper>>();
typeOf(errPerField<Strings>(spec)(wrapper)).is<Result<Strings, typeof wrapper>>();

type Errors = {
  try?: unknown;
  allSettled?: PromiseRejectedResult['reason'];
  pProps?: PromiseRejectedResult['reason'];
  neverthrow?: 404;
  tsResults?: 404;
  better?: 404;
  boxed?: 404;
  result4?: 404;
  exit4?: effect4.Cause.Cause<404>;
  exit3?: effect3.Cause.Cause<404>;
  either?: 404;
  either3?: 404;
  option?: 'missing';
  option3?: 'missing';
  option4?: 'missing';
  trueMyth?: 404;
  zod?: z.ZodError<string>;
  valibot?: Issues<'valibot'>;
  arktype?: Issues<'arktype'>;
  standardZod?: Issues<'zod'>;
  query?: 404 | 'pending';
};
typeOf(errPerField.partition(spec)(wrapper).errors).is<Errors>();
typeOf(errPerField.partition<Marked>()(wrapper).errors).is<Errors>();

// A failure keeps its library's methods, also after it was awaited.
type User = { name: string } & ErrPerField<{ name: MaybeError<404, 'neverthrow'> }>;
declare const name: neverthrow.ResultAsync<string, 404>;
const user = await errPerField.async<User>()({ name });
if (!user.ok) typeOf(user.error.name).is<neverthrow.Result<string, 404>>();

// @ts-expect-error not awaited
errPerField<User>()({ name });
// @ts-expect-error another error than the mark's
errPerField<User>()({ name: declared.neverthrow.mapErr(() => 'down') });
// @ts-expect-error a Standard Schema may give a promise
errPerField({ a: 'standardSchema' })({ a: schemas.zod.validate('') });

// Each kind rejects the library that looks most like its own.
// @ts-expect-error
errPerField({ a: 'maybeError' })({ a: wrapper.neverthrow });
// @ts-expect-error
errPerField({ a: 'settled' })({ a: wrapper.query });
// @ts-expect-error
errPerField({ a: 'neverthrow' })({ a: wrapper.trueMyth });
// @ts-expect-error
errPerField({ a: 'effectResult' })({ a: wrapper.exit4 });
// @ts-expect-error
errPerField({ a: 'effectExit' })({ a: wrapper.result4 });
// @ts-expect-error
errPerField({ a: 'either' })({ a: wrapper.option });
// @ts-expect-error
errPerField({ a: 'option' })({ a: wrapper.either });
// @ts-expect-error
errPerField({ a: 'trueMyth' })({ a: wrapper.neverthrow });
// @ts-expect-error
errPerField({ a: 'zod' })({ a: valibot.safeParse(valibot.string(), '') });
// @ts-expect-error
errPerField({ a: 'standardSchema' })({ a: wrapper.try });
// @ts-expect-error
errPerField({ a: 'query' })({ a: wrapper.better });
