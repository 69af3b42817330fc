import { readText } from '../read-text.js';
import {
  CannotCheck,
  FROM_SOURCE,
  type Compiler,
  type Diagnostic,
  type Program,
} from './compiler.js';
import { readConfig } from './tsconfig.js';

// The little that we use of the API, which 7.0 and 7.1 spell differently in two places.
interface Api {
  updateSnapshot(params: object): { getProject(config: string): Project | undefined };
  createSnapshot(params: object): { getConfiguredProject(config: string): Project | undefined };
  close(): void;
}
interface Project {
  program: {
    getCompilerOptions(): Program['options'];
    getSourceFileNames(): readonly string[];
    getConfigFileParsingDiagnostics(): Reported[];
    getSemanticDiagnostics(file?: string): Reported[];
  };
}
interface Reported {
  fileName?: string;
  pos: number;
  end: number;
  code: number;
  text: string;
  messageChain?: Reported[];
}

/** TypeScript 7, which runs in a process of its own. `isFirst` means 7.0. */
export function nativeCompiler(load: NodeJS.Require, isFirst: boolean): Compiler {
  const { API } = load(isFirst ? 'typescript/unstable/sync' : 'typescript/sync') as {
    API: new (options: object) => Api;
  };
  const started: Api[] = [];
  const start = (options?: object): Api => {
    const api = new API({ cwd: process.cwd(), ...options });
    started.push(api);
    return api;
  };

  function projectOf(config: string, files: Map<string, string>): Project | undefined {
    const openProjects = [config];
    if (isFirst) {
      // 7.0 has one file system to a process.
      const api = start({ fs: { readFile: (file: string) => files.get(file) } });
      return api.updateSnapshot({ openProjects }).getProject(config);
    }
    const fs = load('typescript/fs') as { createFileSystemLayer(files: unknown): unknown };
    const fileSystem = fs.createFileSystemLayer([...files]);
    const snapshot = (started[0] ?? start()).createSnapshot({ openProjects, fileSystem });
    return snapshot.getConfiguredProject(config);
  }

  return {
    open(config, overlay) {
      // The configuration moves aside, and one that extends it takes its place.
      const path = config.replaceAll('\\', '/');
      const written = `${path}.written.json`;
      const { references } = readConfig(config);
      const files = new Map(overlay)
        .set(written, readText(config))
        .set(path, JSON.stringify({ extends: written, references, compilerOptions: FROM_SOURCE }));
      const program = projectOf(config, files)?.program;
      if (!program) throw new CannotCheck(`TypeScript cannot load ${config}. Run tsc to see why.`);
      return {
        options: { strict: true, ...program.getCompilerOptions() },
        configErrors: program.getConfigFileParsingDiagnostics().map(plain),
        files: program.getSourceFileNames(),
        errorsIn: (names) =>
          (names ?? [undefined]).flatMap((name) => program.getSemanticDiagnostics(name)).map(plain),
      };
    },
    close: () => started.forEach((api) => api.close()),
  };
}

function plain(reported: Reported): Diagnostic {
  const { fileName: file = '', pos: start, end, code } = reported;
  return { file, start, end, code, text: textOf(reported) };
}

function textOf({ text, messageChain = [] }: Reported): string {
  return [text, ...messageChain.map((cause) => textOf(cause).replaceAll(/^/gm, '  '))].join('\n');
}
