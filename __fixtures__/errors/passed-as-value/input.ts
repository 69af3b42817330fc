import { errPerField } from 'err-per-field/macro';

specs.map(errPerField);
