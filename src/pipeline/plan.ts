import type { Kind } from '../types/kinds.js';

/** All that `emit` needs to know about one call. */
export type Plan = ConverterPlan | GatherPlan;

export type Form = Plan['form'];

/** The globals that generated code may name. */
export const GLOBALS = ['Array', 'Object', 'Promise', 'Symbol', 'TypeError'] as const;
export type Global = (typeof GLOBALS)[number];

interface AnyPlan {
  listed: ListedField[];
  /** The globals whose names mean something else at the call. */
  shadowed: Global[];
}

export interface ConverterPlan extends AnyPlan {
  form: 'convert' | 'partition' | 'async';
  /** Every field of the record, when the derive form knows them all. */
  declared: DeclaredField[] | undefined;
}

export interface GatherPlan extends AnyPlan {
  form: 'gather' | 'gatherAsync';
  /** The kind of every field, unless the call has a spec. */
  kind: Kind | undefined;
  /** The literal that the call gives as its fields, if that shows every listed one. */
  literal: { isArray: boolean; keys: string[] } | undefined;
  /** The fields that have a fallback, if the call has that argument. */
  fallbacks: string[] | undefined;
}

export interface ListedField {
  name: string;
  kind: Kind;
}

export interface DeclaredField {
  name: string;
  optional: boolean;
}

export function isGather(form: Form): form is GatherPlan['form'] {
  return form === 'gather' || form === 'gatherAsync';
}
