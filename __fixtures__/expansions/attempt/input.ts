import { attempt, errPerField, sift } from 'err-per-field/macro';

export const toLink = (text: string) =>
  errPerField({ url: 'maybeError' })({ text, url: attempt(() => new URL(text)) });

export const parseAll = (lines: string[]) =>
  sift('maybeError', lines, (line) => attempt<object>(() => JSON.parse(line)));

export const byName = (run: () => unknown) => errPerField.attempt /* ( */ ((run));
