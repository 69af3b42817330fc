import { errPerField, type ErrPerField } from 'err-per-field/macro';

import type { Base } from './base';

interface Foo extends Base, ErrPerField<{ a: 'zod' }> { a: 1 }
errPerField<Foo>();
