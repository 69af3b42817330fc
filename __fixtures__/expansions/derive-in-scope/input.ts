import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ other: 'zod' }> {
  other: string;
}

function local() {
  interface Foo extends ErrPerField<{ bar2: 'maybeNone', bar3: 'maybeError' }> {
    bar1: number; bar2: number; bar3: number; bar4: number;
  }
  return errPerField<Foo>();
}

namespace Space {
  export interface Foo extends ErrPerField<{ bar2: 'maybeNone', bar3: 'maybeError' }> { bar1: number; bar2: number }
}
namespace Space {
  export interface Foo { bar3: number; bar4: number }
  export const convert = errPerField<Foo>();
}

export const toFoo = local();
export const toFooInNamespace = Space.convert;
