import { errPerField, type ErrPerField } from 'err-per-field/macro';

type Foo = { a: 1 } & ErrPerField<{ a: 'zod' }> & ErrPerField<{ a: 'either' }>;
errPerField<Foo>();
