import { errPerField, ErrPerField, type Result } from "err-per-field/macro";
import { type Wrapper } from 'err-per-field/macro';
import 'err-per-field/macro';

export { type MaybeError } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone', bar3: 'maybeError' }> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export type Macro = typeof errPerField;
export const toFoo: (wrapper: Wrapper<Foo>) => Result<Foo, unknown> = errPerField<Foo>();
