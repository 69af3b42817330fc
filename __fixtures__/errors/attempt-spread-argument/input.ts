import { attempt } from 'err-per-field/macro';

attempt(...args);
