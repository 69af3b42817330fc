import { errPerField } from 'err-per-field/macro';

import type { ErrPerField } from './elsewhere';

interface Foo extends ErrPerField<{ a: 'zod' }> { a: 1 }
errPerField<Foo>();
