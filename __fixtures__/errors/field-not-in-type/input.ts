import { errPerField } from 'err-per-field/macro';

interface Foo { bar1: number; count: number }
errPerField<Foo>({ cuont: 'maybeNone' });
