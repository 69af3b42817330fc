import byDefault, {
  errPerField,
  type Converter,
  type Result,
  type Wrapper,
} from 'err-per-field/macro';
import { typeOf } from './equal.mjs';
import type { Box, Foo } from './marks.mjs';

declare const wrapper: Wrapper<Foo>;
const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

// A marked type
export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
export const derived = byDefault<Foo>();
export const result = toFoo(wrapper);
typeOf(toFoo).is<Converter<Foo>>();
typeOf(errPerField<Foo>(spec)).is<Converter<Foo>>();
typeOf(result).is<Result<Foo, Wrapper<Foo>>>();
typeOf(derived(wrapper)).is<Result<Foo, Wrapper<Foo>>>();
typeOf([wrapper].map(toFoo)).is<Result<Foo, Wrapper<Foo>>[]>();

declare const richer: Wrapper<Foo> & { id: 1 };
typeOf(derived(richer)).is<Result<Foo, typeof richer>>();

export function open<T, E>(box: Wrapper<Box<T, E>>): Result<Box<T, E>, Wrapper<Box<T, E>>> {
  errPerField<Box<T, E>>({ item: 'maybeError' })(box);
  return errPerField<Box<T, E>>()(box);
}

const longer = { ...spec, bar1: 'zod' } as const;
// @ts-expect-error another kind than the mark's
errPerField<Foo>({ bar2: 'maybeNone', bar3: 'zod' });
// @ts-expect-error a marked field left out
errPerField<Foo>({ bar2: 'maybeNone' });
// @ts-expect-error a field with no mark, even through a constant
errPerField<Foo>(longer);
// @ts-expect-error not wrapped
toFoo({ ...wrapper, bar3: 3 });
// @ts-expect-error the wrong value
toFoo({ ...wrapper, bar3: { ok: true, value: 'three' } });
// @ts-expect-error the wrong error
toFoo({ ...wrapper, bar3: { ok: false, error: 'down' } });
// @ts-expect-error not awaited
toFoo({ ...wrapper, bar2: Promise.resolve(2) });
// @ts-expect-error a field left out
toFoo({ bar2: 2, bar3: wrapper.bar3 });

// An unmarked type
interface Plain {
  bar1: number;
  bar2: number;
  bar3: number;
}
const toPlain = errPerField<Plain>({ bar2: 'maybeNone', bar3: 'maybeError' });
typeOf(toPlain(wrapper)).is<Result<Plain, Wrapper<Foo>>>();

// @ts-expect-error no such field
errPerField<Plain>({ bar9: 'maybeNone' });
// @ts-expect-error no such kind
errPerField<Plain>({ bar2: 'maybeNon' });
// @ts-expect-error the wrong value
toPlain({ ...wrapper, bar3: { ok: true, value: 'three' } });
// @ts-expect-error nothing to derive from
errPerField<Plain>();
// @ts-expect-error neither a type nor a spec
errPerField();
// @ts-expect-error not a record
errPerField<string>({});

// No type
export const inferred = errPerField(spec);
export const inferredResult = inferred(wrapper);
typeOf(inferredResult).is<Result<{ bar1: number; bar2: number; bar3: number }, Wrapper<Foo>>>();

interface Modified {
  bar2?: string | null;
  readonly bar3: Result<string | undefined, 1>;
  readonly other?: 1;
}
declare const modified: Modified;
typeOf(inferred(modified)).is<
  Result<{ bar2: string; readonly bar3: string | undefined; readonly other?: 1 }, Modified>
>();

export function present<T>(item: T | null, anything: unknown): NonNullable<T> | undefined {
  const found = errPerField({ item: 'maybeNone', anything: 'maybeNone' })({ item, anything });
  return found.ok ? found.value.item : undefined;
}

const nested = errPerField({ foo: 'maybeError' })({ foo: result });
if (nested.ok) typeOf(nested.value).is<{ foo: Foo }>();

declare const eventually: Promise<number> | null;
// @ts-expect-error no such kind
errPerField({ bar2: 'maybeNon' });
// @ts-expect-error another kind
inferred({ bar2: 2, bar3: { success: true, data: 3 } });
// @ts-expect-error a result left out
inferred({ bar2: 2 });
// @ts-expect-error a nullable field that the wrapper's type does not have
inferred({ bar3: wrapper.bar3 });
// @ts-expect-error not awaited
inferred({ bar2: 2, bar3: Promise.resolve(wrapper.bar3) });
// @ts-expect-error not awaited
inferred({ bar2: Promise.resolve(2), bar3: wrapper.bar3 });
// @ts-expect-error not awaited
inferred({ bar2: eventually, bar3: wrapper.bar3 });
