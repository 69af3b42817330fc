import { errPerField, type ErrPerField } from 'err-per-field/macro';

type Foo = ({ a: 1 } | { a: 2 }) & ErrPerField<{ a: 'zod' }>;
errPerField<Foo>();
