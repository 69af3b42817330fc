import { errPerField } from 'err-per-field/macro';

const kind = `maybeError`;
const none = { ['bar2']: 'maybeNone', bar3: 'zod' } as const;
const alias = (none)!;
const spec = { ...alias, ...{ 'bar3': kind } } as const satisfies object;

export const fields = Object.keys(spec).length;
export const toFoo = errPerField(spec);
