import { relative } from 'node:path';
import MagicString from 'magic-string';
import { quote } from '../../../pipeline/emit/keys.js';
import type { CallEdit, Inspection } from '../../../pipeline/index.js';
import { extensionOf } from '../../../pipeline/languages.js';
import { MacroError, type Source } from '../../../pipeline/macro-error.js';
import { MACRO_MODULE, mayUseMacro } from '../../../pipeline/public-names.js';
import { typeArguments } from '../../../pipeline/syntax/nodes.js';
import { inspectText } from '../../text/transform.js';
import { readText } from '../read-text.js';

/** `tsc` cannot see the spec of the runtime's `errPerField<Foo>(spec)` either, so that is read as the macro. */
const RUNTIME = /err-per-field\/runtime(['"])/g;

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/;

/** Makes an error of a type that has more keys than the build has seen. The message quotes them. */
export const UNSEEN = 'CheckFindsUnseen';
const SEEN_TYPES = `
type CheckSees<T extends CheckFindsNone<Exclude<keyof T, Seen>>, Seen> = T;
type CheckFindsNone<Keys> = [Keys] extends [never] ? unknown : ${UNSEEN}<Keys>;
interface ${UNSEEN}<Keys> { ' unseen': Keys }`;

type Insertion = { at: number; text: string };

/** A file of the project, with what the pipeline finds in it. */
export class SourceFile {
  readonly source: Source;
  /** The text without `@ts-nocheck`, and with every position as it was. */
  readonly checkable: string;
  /** Whether the file turns TypeScript's checks of JavaScript on for itself. */
  readonly asksForChecks: boolean;
  readonly mistakes: MacroError[] = [];
  /** Where each call starts. */
  readonly calls: number[];
  /** The calls whose spec `tsc` sees by itself, so that `check` has nothing to add. */
  readonly callsLeftToTsc: number[];
  /** The calls that the pipeline cannot read, and whether `mistakes` says why. */
  readonly refused: { start: number; end: number; isReported: boolean }[];
  /** In the order of the text. None moves a line, so `@ts-expect-error` keeps its line. */
  readonly #insertions: Insertion[];

  constructor(path: string) {
    const code = readText(path, { fatal: false });
    this.source = { code, filename: relative('.', path) };

    const comments = LEADING_COMMENTS.exec(code)?.[0] ?? '';
    this.checkable =
      comments.replaceAll('@ts-nocheck', '@ts-checked') + code.slice(comments.length);
    this.asksForChecks = /@ts-check\b/.test(comments);

    let inspections = mayUseMacro(code) ? this.#inspect(code) : [];
    this.mistakes.push(...inspections.flatMap(({ errors }) => [...errors]));
    const reported = new Set(
      inspections.flatMap((inspection) => inspection.refused.map(({ start }) => start)),
    );
    const seen = inspections.flatMap(({ calls }) => calls.flatMap(seenFieldsOf));
    if (seen.length > 0) seen.push({ at: code.length, text: SEEN_TYPES });
    // At run time a spec may be anything, so what would stop the macro is no mistake there.
    const asMacro = code.replaceAll(RUNTIME, `${MACRO_MODULE}$1  `);
    if (asMacro !== code) inspections = this.#inspect(asMacro);

    const refused = inspections.flatMap((inspection) => inspection.refused);
    this.refused = refused.map(({ start, end }) => ({
      start: start ?? 0,
      end: end ?? 0,
      isReported: reported.has(start),
    }));
    const calls = inspections.flatMap((inspection) => inspection.calls);
    // TypeScript sees a spec that is a type argument, even where the pipeline cannot read it.
    const exact = refused.filter(
      (node) => typeArguments(node).length === 2 && !reported.has(node.start),
    );
    const startsOf = (found: CallEdit[]): number[] =>
      [...found.map(({ node }) => node), ...exact].map(({ start }) => start ?? 0);
    this.calls = startsOf(calls);
    this.callsLeftToTsc = startsOf(calls.filter((call) => insertionFor(call).length === 0));
    this.#insertions = [...seen, ...calls.flatMap(insertionFor)].toSorted((a, b) => a.at - b.at);
  }

  /** The checkable text, in which each call shows TypeScript its spec. */
  get patched(): string {
    if (this.#insertions.length === 0) return this.checkable;
    const output = new MagicString(this.checkable);
    for (const { at, text } of this.#insertions) output.appendLeft(at, text);
    return output.toString();
  }

  /** Takes an offset in the patched text back to the user's own. */
  original(offset: number): number {
    let position = offset;
    for (const { at, text } of this.#insertions) {
      if (position > at) position = Math.max(at, position - text.length);
    }
    return position;
  }

  #inspect(code: string): Inspection[] {
    try {
      return inspectText({ ...this.source, code }, extensionOf(this.source.filename));
    } catch (error) {
      if (!(error instanceof MacroError)) throw error;
      if (code === this.source.code) this.mistakes.push(error);
      return [];
    }
  }
}

/** Turns `errPerField<Foo>(spec)` into `errPerField<Foo, { … }>(spec)`, where TypeScript sees the spec. */
function insertionFor({ node, plan }: CallEdit): Insertion[] {
  const [type, specType] = typeArguments(node);
  if (!('declared' in plan) || !type || specType || node.arguments.length === 0) return [];
  const spec = plan.listed.map(({ name, kind }) => `${quote(name)}: '${kind}'`).join(', ');
  return [{ at: type.end ?? 0, text: `, { ${spec} }` }];
}

/** Turns `Foo` into `CheckSees<Foo, 'a' | 'b'>`, if the expansion copies just those fields. */
function seenFieldsOf({ node, plan }: CallEdit): Insertion[] {
  const [type] = typeArguments(node);
  if (!('declared' in plan) || !plan.declared || !type) return [];
  const keys = plan.declared.map(({ name }) =>
    /^-?\d[\d.]*$/.test(name) && String(+name) === name ? `${name} | "${name}"` : quote(name),
  );
  return [
    { at: type.start ?? 0, text: 'CheckSees<' },
    { at: type.end ?? 0, text: `, ${['never', ...keys].join(' | ')}>` },
  ];
}
