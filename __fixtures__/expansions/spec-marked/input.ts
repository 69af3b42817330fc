import { errPerField, type ErrPerField, type MaybeError, type Wrapper } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<Error> }> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export type FooWrapper = Wrapper<Foo>;
export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
