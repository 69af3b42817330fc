import { errPerField } from 'err-per-field/macro';

const spec = Object.freeze({ bar2: 'maybeNone', bar3: 'maybeError' });
const open = { ...Object.freeze({ bar2: 'maybeNone' }), bar3: 'maybeError' } as const;

export const others = [open ? 1 : 0, structuredClone(open), { open }, String(open)];
export const toFoo = errPerField(spec);
export const toFooByOpen = errPerField(open);
export const toFooInPlace = errPerField(Object.freeze({ ...spec } as const));
