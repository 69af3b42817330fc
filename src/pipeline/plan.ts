import type { Kind } from '../types/from-spec/kinds.js';

/** All that `emit` needs to know about one call. */
export type Plan = ConverterPlan | GatherPlan | SiftPlan | AttemptPlan;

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

export interface ConverterPlan {
  form: 'convert' | 'partition' | 'async';
  listed: ListedField[];
  /** Every field of the named type, if the build can read them all. Otherwise the wrapper is spread. */
  declared: DeclaredField[] | undefined;
  /** Whether the converter is called on the spot, with an object literal. */
  hasLiteral: boolean;
}

export interface GatherPlan {
  form: 'gather' | 'gatherAsync' | 'useGather';
  listed: ListedField[];
  /** The kind of every field, unless the call has a spec. */
  kind: Kind | undefined;
  /** What the fields surely are, if the call writes them as a literal. */
  literal: 'array' | 'object' | undefined;
  /** The keys of that literal, if all are known at build time and the listed ones are in the spec's order. */
  keys: string[] | undefined;
  /** The fields that have a fallback, if the call has that argument. */
  fallbacks: string[] | undefined;
}

export interface SiftPlan {
  form: 'sift' | 'siftAsync';
  kind: Kind;
  /** Whether the call surely has a `run`, surely has none, or has one that may be `undefined`. */
  hasRun: boolean | 'maybe';
  /** The same for the options. Only an object literal is surely an object. */
  hasOptions: boolean | 'maybe';
}

export interface AttemptPlan {
  form: 'attempt';
  /** Whether the argument is a function literal. Any other is tested at run time. */
  isFunction: boolean;
}

/** What the names around a call mean for the code that replaces it. */
export interface Surroundings {
  /** The globals whose names mean something else at the call. */
  shadowed: Global[];
  clashes: Clashes;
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
