import type { ErrPerField, MaybeError, Wrapper } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<Error> }> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export type FooWrapper = Wrapper<Foo>;
export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { bar1: wrapper.bar1, bar2, bar3: bar3.value, bar4: wrapper.bar4 } };
};
