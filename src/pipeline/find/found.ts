import type { Node } from '@babel/types';
import type { Call } from './calls.js';

/** A node and the code that replaces it. Empty code removes it. */
export interface Edit {
  node: Node;
  code: string;
}

export interface Found {
  calls: Call[];
  imports: Edit[];
}
