import { Result } from 'err-per-field/macro';

Result.ok(1);
