import { parse, type ParseError, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { MacroError, type Source } from '../../pipeline/macro-error.js';
import { isModuleSyntax } from '../../pipeline/syntax/nodes.js';

const SYNTAX: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'sourcePhaseImports',
];

/** Babel objects to these, but they are legal in TypeScript, a declaration file or a component. */
const TOLERATED = new Set([
  'DeclarationMissingInitializer',
  'DuplicateExport',
  'UnsupportedParameterDecorator',
  'VarRedeclaration',
]);

export class ParseFailure extends MacroError {}

/**
 * Parses `script`, which has the same positions as the source.
 * `language` is an extension such as `ts`. For one that is not JavaScript's, all are tried.
 */
export function parseProgram(script: string, language: string, source: Source): Program {
  // A shebang is legal only at the very start.
  const text = script.startsWith('\uFEFF#!') ? ` //${script.slice(3)}` : script;

  const failures: ParseError[] = [];
  for (const dialect of dialectsOf(language, script)) {
    for (const decorators of ['decorators', 'decorators-legacy'] as const) {
      try {
        return parseWith(text, [...dialect, decorators, ...SYNTAX]);
      } catch (error) {
        if (error instanceof RangeError) {
          const reason = 'This file nests too deeply to parse. Split its deepest expression.';
          throw new ParseFailure(reason, source, { line: 1, column: 0 });
        }
        if (!(error instanceof SyntaxError)) throw error;
        failures.push(error as ParseError);
      }
    }
  }

  // The attempt that got furthest had the right syntax.
  const { message, loc } = failures.reduce((a, b) => (b.loc.index > a.loc.index ? b : a));
  const cause = message.replace(/\.? \(\d+:\d+\)$/, '');
  const fix = 'Fix the syntax, or give the file the extension of its language.';
  throw new ParseFailure(`This file does not parse: ${cause}. ${fix}`, source, loc);
}

/** For code on which some other parser has the last word. */
export function parseIfValid(code: string, language: string): Program | undefined {
  try {
    return parseProgram(code, language, { code, filename: '' });
  } catch (error) {
    if (error instanceof ParseFailure) return undefined;
    throw error;
  }
}

function dialectsOf(language: string, script: string): ParserPlugin[][] {
  if (/^[cm]?jsx?$/.test(language)) {
    // Flow may be on for a whole project. Only its pragma makes `f<T>(x)` a call.
    return /@(?:no)?flow\b/.test(script) ? [['flow', 'jsx'], ['jsx']] : [['jsx'], ['flow', 'jsx']];
  }
  if (/^[cm]?ts$/.test(language)) return [['typescript']];
  return language === 'tsx' ? [['typescript', 'jsx']] : [['typescript', 'jsx'], ['typescript']];
}

function parseWith(text: string, plugins: ParserPlugin[], isStrict = true): Program {
  const { program, errors } = parse(text, {
    plugins,
    sourceType: isStrict ? 'module' : 'script',
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
    allowUndeclaredExports: true,
  });
  const error = errors?.find(({ reasonCode }) => !TOLERATED.has(reasonCode));
  if (!error) return program;
  // CommonJS need not be strict, so a file with no import or export gets a second try.
  if (isStrict && !program.body.some(isModuleSyntax)) return parseWith(text, plugins, false);
  throw error;
}
