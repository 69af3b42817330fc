import type { Runtime } from '../types/macro.js';
import { asyncConverter, converter, partitioner } from './converters.js';
import { gather as gatherNow, gatherAsync as gatherLater } from './gather.js';
import { sift as siftNow, siftAsync as siftLater } from './sift.js';

export type * from '../types/index.js';

export const gather = gatherNow as unknown as Runtime['gather'];
export const gatherAsync = gatherLater as unknown as Runtime['gatherAsync'];
export const useGather: Runtime['useGather'] = gather;
export const sift = siftNow as unknown as Runtime['sift'];
export const siftAsync = siftLater as unknown as Runtime['siftAsync'];

/** `errPerField` as plain functions, which need no plugin. It has no derive form. */
export const errPerField = /* @__PURE__ */ Object.assign(converter, {
  partition: partitioner,
  async: asyncConverter,
  gather,
  gatherAsync,
  useGather,
  sift,
  siftAsync,
}) as unknown as Runtime;

export default errPerField;
