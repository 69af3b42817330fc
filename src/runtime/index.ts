import type { Runtime } from '../types/macro.js';
import { asyncConverter, converter, partitioner } from './converters.js';
import { gather as gatherNow, gatherAsync as gatherLater } from './gather.js';

export type * from '../types/index.js';

export const gather = gatherNow as unknown as Runtime['gather'];
export const gatherAsync = gatherLater as unknown as Runtime['gatherAsync'];

/** `errPerField` as plain functions, which need no plugin. It has no derive form. */
export const errPerField = /* @__PURE__ */ Object.assign(converter, {
  partition: partitioner,
  async: asyncConverter,
  gather,
  gatherAsync,
}) as unknown as Runtime;

export default errPerField;
