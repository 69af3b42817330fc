// `scripts/build.js` writes this module from `pipeline/kinds.ts`, with a function for each expression.
import type { Kind } from '../types/from-spec/kinds.js';

export interface Row {
  good(field: unknown): boolean;
  value(field: unknown): unknown;
  error(field: unknown): unknown;
  failed?(field: unknown): boolean;
  idle?(field: unknown): boolean;
}

export declare const ROWS: Record<Kind, Row>;
