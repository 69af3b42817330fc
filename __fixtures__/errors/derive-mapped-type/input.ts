import { errPerField, type ErrPerField } from 'err-per-field/macro';

type Foo = { [K in 'a']: 1 } & ErrPerField<{ a: 'zod' }>;
errPerField<Foo>();
