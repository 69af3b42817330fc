import { errPerField, type Converter } from 'err-per-field/macro';
import type { Foo } from './foo';

export const toFoo = errPerField({ bar2: 'maybeNone', bar3: 'maybeError' }) satisfies Converter<Foo>;
