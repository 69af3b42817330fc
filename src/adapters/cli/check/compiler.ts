/** What `check` needs of TypeScript. Versions 5 and 6 give it in one way, and 7 in another. */
export interface Compiler {
  /** Loads a project as if these files had these texts. A reference is read from its source. */
  open(config: string, overlay: Map<string, string>): Program;
  close(): void;
}

export interface Program {
  options: { strict?: boolean; strictNullChecks?: boolean; checkJs?: boolean; noCheck?: boolean };
  configErrors: Diagnostic[];
  files: readonly string[];
  /** The type errors in these files, or else in all. */
  errorsIn(files?: string[]): Diagnostic[];
}

/** `start` and `end` are offsets in the text, after any byte-order mark. */
export interface Diagnostic {
  file: string;
  start: number;
  end: number;
  code: number;
  text: string;
}

/** Why the project could not be checked. The message gives the cause, then the fix. */
export class CannotCheck extends Error {}

/** The built declarations of a reference know nothing of its specs. */
export const FROM_SOURCE = { disableSourceOfProjectReferenceRedirect: false };
