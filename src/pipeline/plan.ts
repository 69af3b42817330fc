import type { Kind } from '../types/kinds.js';

/** All that `emit` needs to know about one call. */
export type Plan = ConverterPlan | GatherPlan | SiftPlan;

export type Form = Plan['form'];

/** The globals that generated code may name. */
export const GLOBALS = [
  'Array',
  'Infinity',
  'Number',
  'Object',
  'Promise',
  'RangeError',
  'String',
  'Symbol',
  'TypeError',
] as const;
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
  form: 'gather' | 'gatherAsync' | 'useGather';
  /** The kind of every field, unless the call has a spec. */
  kind: Kind | undefined;
  /** What the fields surely are, if the call writes them as a literal. */
  literal: 'array' | 'object' | undefined;
  /** The keys of that literal, if it shows them all and has the listed ones in their order. */
  keys: string[] | undefined;
  /** The fields that have a fallback, if the call has that argument. */
  fallbacks: string[] | undefined;
}

export interface SiftPlan extends AnyPlan {
  form: 'sift' | 'siftAsync';
  kind: Kind;
  /** Whether the call surely has a `run`, surely has none, or has one that may be `undefined`. */
  hasRun: boolean | 'maybe';
  hasOptions: boolean;
}

/** Whether the file around a call keeps the generated code from declaring a name. */
export type Clashes = (name: string, isAssigned: boolean) => boolean;

export interface ListedField {
  name: string;
  kind: Kind;
}

export interface DeclaredField {
  name: string;
  optional: boolean;
}
