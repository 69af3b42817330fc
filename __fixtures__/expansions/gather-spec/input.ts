import { errPerField } from 'err-per-field/macro';

const spec = { HOST: 'maybeEmpty', PORT: 'maybeEmpty' } as const;

export const settings = (env: object) => errPerField.gather(spec, env, { PORT: '80' });
export const written = (user: unknown) => errPerField.gather({ user: 'query' }, { id: 1, user });
export const first = (items: object) => errPerField.gather({ 0: 'maybeNone' }, items);
