import { Ok } from 'err-per-field/macro';
