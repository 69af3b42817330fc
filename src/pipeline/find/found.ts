import type { Node } from '@babel/types';
import type { Form } from '../plan.js';

/** A node and the code that replaces it. Empty code removes it. */
export interface Edit {
  node: Node;
  code: string;
}

/** What a name or an expression stands for: the whole module, or the export that has this form. */
export type Referent = 'module' | Form;

/** A use of the macro as a value, which must turn out to be a call. */
export interface Reference {
  node: Node;
  referent: Referent;
}

/** What comes of one `import` or `require` of the macro. */
export interface Found {
  references: Reference[];
  imports: Edit[];
}
