import { errPerField } from 'err-per-field/macro';
import type { Foo } from './foo';

const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

export const toFoo = errPerField<Foo, typeof spec>(spec);
