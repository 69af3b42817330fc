import type { Runtime } from '../../types/macro.js';
import { asyncConverter, converter, partitioner } from './converters.js';
import { gather, gatherAsync } from './gather.js';

export type * from '../../types/index.js';

/** `errPerField` as plain functions, for code that no plugin can reach. It has no derive form. */
export const errPerField = Object.assign(converter, {
  partition: partitioner,
  async: asyncConverter,
  gather,
  gatherAsync,
}) as unknown as Runtime;

export default errPerField;
