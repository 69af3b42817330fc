import { FROM_SOURCE, type Compiler, type Diagnostic, type Program } from './compiler.js';

// The little that we use of the API, which the TypeScript that builds this package no longer has.
interface Api {
  sys: object;
  version: string;
  getParsedCommandLineOfConfigFile(config: string, options: object, host: object): CommandLine;
  getConfigFileParsingDiagnostics(parsed: CommandLine): Reported[];
  createCompilerHost(options: object): Host;
  createProgram(options: object): {
    getSourceFiles(): SourceFile[];
    getSourceFile(file: string): SourceFile | undefined;
    getSemanticDiagnostics(file?: SourceFile): Reported[];
  };
  flattenDiagnosticMessageText(text: unknown, newline: string): string;
}
interface CommandLine {
  fileNames: string[];
  options: Program['options'];
  projectReferences?: object[];
}
interface Host {
  readFile(file: string): string | undefined;
  getSourceFile(file: string, ...rest: unknown[]): SourceFile | undefined;
}
interface SourceFile {
  fileName: string;
}
interface Reported {
  file?: SourceFile;
  start?: number;
  length?: number;
  code: number;
  messageText: unknown;
}

/** TypeScript 5 and 6, which run in this process. */
export function classicCompiler(load: NodeJS.Require): Compiler {
  const ts = load('typescript') as Api;
  const plain = ({ file, start = 0, length = 0, code, messageText }: Reported): Diagnostic => ({
    file: file?.fileName ?? '',
    start,
    end: start + length,
    code,
    text: ts.flattenDiagnosticMessageText(messageText, '\n'),
  });
  // A project is opened again, and its configuration and its files need be read only once.
  const commandLines = new Map<string, CommandLine>();
  const parsed = new Map<string, SourceFile | undefined>();
  const parse = (config: string): CommandLine => {
    const commandLine =
      commandLines.get(config) ?? ts.getParsedCommandLineOfConfigFile(config, FROM_SOURCE, ts.sys);
    commandLines.set(config, commandLine);
    return commandLine;
  };

  return {
    open(config, overlay) {
      const commandLine = parse(config);
      const { fileNames: rootNames, options, projectReferences } = commandLine;
      const host = ts.createCompilerHost(options);
      const { readFile, getSourceFile } = host;
      Object.assign(host, {
        readFile: (file: string) => overlay.get(file) ?? readFile(file),
        getSourceFile(file: string, ...rest: unknown[]) {
          const key = `${config} ${file} ${overlay.get(file)}`;
          if (!parsed.has(key)) parsed.set(key, getSourceFile(file, ...rest));
          return parsed.get(key);
        },
        useSourceOfProjectReferenceRedirect: () => true,
      });

      const program = ts.createProgram({ rootNames, options, projectReferences, host });
      return {
        options: { strict: !ts.version.startsWith('5.'), ...options },
        configErrors: ts.getConfigFileParsingDiagnostics(commandLine).map(plain),
        files: program.getSourceFiles().map(({ fileName }) => fileName),
        errorsIn: (files) =>
          (files?.map(program.getSourceFile) ?? [undefined])
            .flatMap((file) => program.getSemanticDiagnostics(file))
            .map(plain),
      };
    },
    close() {},
  };
}
