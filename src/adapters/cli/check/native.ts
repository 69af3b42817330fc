import type * as Fs from 'typescript/fs' with { 'resolution-mode': 'import' };
import type * as Sync from 'typescript/sync' with { 'resolution-mode': 'import' };
import { CannotCheck, type Compiler, type Diagnostic } from './compiler.js';

/** TypeScript 7, which runs in a process of its own. */
export function nativeCompiler(load: NodeJS.Require): Compiler {
  const { API, flattenDiagnosticMessage } = load('typescript/sync') as typeof Sync;
  const { createFileSystemLayer } = load('typescript/fs') as typeof Fs;
  const api = new API({ cwd: process.cwd() });

  const plain = (diagnostic: Sync.Diagnostic): Diagnostic => ({
    file: diagnostic.fileName ?? '',
    start: diagnostic.pos,
    end: diagnostic.end,
    code: diagnostic.code,
    text: flattenDiagnosticMessage(diagnostic, '\n'),
  });

  return {
    readConfig(config) {
      const { projectReferences = [], errors, options } = api.parseConfigFile(config);
      return {
        references: projectReferences.map(({ path }) => path),
        errors: [api.readConfigFile(config).error ?? [], errors].flat().map(plain),
        noCheck: options.noCheck === true,
      };
    },
    open(config, overlay) {
      const fileSystem = createFileSystemLayer([...overlay]);
      const snapshot = api.createSnapshot({ openProjects: [config], fileSystem });
      const program = snapshot.getConfiguredProject(config)?.program;
      if (!program) throw new CannotCheck(`TypeScript cannot load ${config}. Run tsc to see why.`);
      return {
        files: program.getSourceFileNames(),
        errorsIn: (files) => program.getSemanticDiagnostics(files).map(plain),
      };
    },
    close: () => api.close(),
  };
}
