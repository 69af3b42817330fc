import { errPerField } from 'err-per-field/macro';

export const page = (user: unknown, orders: unknown, tips: unknown) =>
  errPerField.gather('settled', { user, orders, tips }, { tips: [] });

export const pair = (a: unknown, b: unknown) => errPerField.gather('maybeNone', [a, b]);
