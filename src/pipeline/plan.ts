import type { Kind } from '../types/kinds.js';

export type Form = 'convert' | 'partition' | 'async';

/** All that `emit` needs to know about one call. */
export interface Plan {
  form: Form;
  listed: ListedField[];
  /** Every field of the record, when the derive form knows them all. */
  declared: DeclaredField[] | undefined;
}

export interface ListedField {
  name: string;
  kind: Kind;
}

export interface DeclaredField {
  name: string;
  optional: boolean;
}
