import { errPerField } from 'err-per-field/macro';

export const page = (user: unknown, tips: unknown) =>
  errPerField.gatherAsync('settled', { user, tips }, { tips: [] });

export const mixed = (fields: object) => errPerField.gatherAsync({ user: 'settled', row: 'dataError' }, fields);

export const list = (users: unknown[]) => errPerField.gatherAsync('settled', users);
