// What contains the fields: a record, or an array.
import type { GatherPlan } from '../../plan.js';
import { refuseInstanceOfGather } from '../plain-data.js';

/** The parts of a `gather` function that depend on whether its keys are statically known. */
export interface Steps {
  start: string[];
  /** Declares `value`, and calls `unwrap` on each listed field. */
  fill: string[];
}

export interface Container {
  /** For `either`, the generated code decides, and has the local `isList`. */
  type: 'array' | 'record' | 'either';
  /** Throws if the fields are in anything else. */
  check: string[];
}

export function containerOf(plan: GatherPlan): Container {
  // A spec of indexes suits an array as well as a record.
  const mayBeList = plan.listed.every(({ name }) => /^(?:0|[1-9]\d{0,8})$/.test(name));
  if (plan.literal === 'object') return { type: 'record', check: [] };
  if (plan.literal === 'array' && mayBeList) return { type: 'array', check: [] };

  const check = refuseInstanceOfGather(mayBeList);
  return mayBeList
    ? { type: 'either', check: ['const isList = Array.isArray(fields);', ...check] }
    : { type: 'record', check };
}

/** The code for an array, or for a record, or a choice between them at run time. */
export function choose({ type }: Container, array: string, record: string): string {
  return { array, record, either: `isList ? ${array} : ${record}` }[type];
}
