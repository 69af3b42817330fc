import { errPerField } from 'err-per-field/macro';

const userSpec = { name: 'maybeNone' } as const;
errPerField.gather({ user: userSpec }, fields);
