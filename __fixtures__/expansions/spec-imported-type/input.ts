import { errPerField } from 'err-per-field/macro';
import type { Foo } from './foo';

export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
