import type { Runtime } from '../types/signatures/macro.js';
import { attempt as attemptNow } from './attempt.js';
import { asyncConverter, converter, partitioner } from './converters.js';
import { gather as gatherNow, gatherAsync as gatherLater } from './gather.js';
import { sift as siftNow, siftAsync as siftLater } from './sift.js';

export type * from '../types/index.js';

export const gather = gatherNow as unknown as Runtime['gather'];
export const gatherAsync = gatherLater as unknown as Runtime['gatherAsync'];
export const useGather: Runtime['useGather'] = gather;
export const sift = siftNow as unknown as Runtime['sift'];
export const siftAsync = siftLater as unknown as Runtime['siftAsync'];
export const attempt = attemptNow as Runtime['attempt'];

/**
 * Gives a converter: a function that turns a record whose fields may be missing or failed into the
 * plain record. The argument gives each such field a kind:
 *
 * - `'maybeNone'` takes the value, `null` or `undefined`.
 * - `'maybeError'` takes `{ ok: true, value }` or `{ ok: false, error }`.
 *
 * This is the plain function, which needs no plugin and always needs the argument.
 *
 * @example
 * const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
 * const toFoo = errPerField<Foo, typeof spec>(spec);
 * const result = toFoo({ bar1: 1, bar2: null, bar3: { ok: true, value: 3 } });
 * // { ok: true, value: Foo }, or as here, { ok: false, error: the argument }
 */
export const errPerField = /* @__PURE__ */ Object.assign(converter, {
  partition: partitioner,
  async: asyncConverter,
  gather,
  gatherAsync,
  useGather,
  sift,
  siftAsync,
  attempt,
}) as unknown as Runtime;

export default errPerField;
