import { errPerField } from 'err-per-field/macro';

errPerField.partition<Foo, typeof spec>();
