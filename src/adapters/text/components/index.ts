import { inspect, type Inspection } from '../../../pipeline/index.js';
import type { ComponentLanguage } from '../../../pipeline/languages.js';
import type { Source } from '../../../pipeline/macro-error.js';
import { mayUseMacro } from '../../../pipeline/public-names.js';
import { parseProgram } from '../parse.js';
import { Cursor } from './cursor.js';
import type { Span } from './directives.js';
import { MarkupUses } from './markup-uses.js';
import { Scanner } from './scanner.js';
import { skipCode } from './skip-code.js';

/** Astro allows any text above the frontmatter, such as a licence, as long as it has no markup. */
const UP_TO_FRONTMATTER = /(?:[^<{}-]+|<!--[^]*?-->|-(?!--))*/y;
const FENCE = /---/y;
const NOT_A_LINE_BREAK = /[^\r\n]/g;

/** Runs the pipeline on each program in a component. The first is the one that its markup sees. */
export function inspectComponent(source: Source, language: ComponentLanguage): Inspection[] {
  const frontmatter = language === 'astro' ? frontmatterOf(source) : undefined;
  const markup = new Scanner(new Cursor(source, frontmatter?.end), language);
  const scripts = markup.scripts.filter(
    ({ attributes }) => !attributes.get('type')?.includes('json'),
  );

  const uses = new MarkupUses(markup, source);
  const isInMarkup = (name: string): boolean => !uses.of(name).next().done;
  const inspectWithMarkup = (blocks: Span[], lang: string): Inspection[] =>
    inspectBlocks(source, blocks, lang, isInMarkup).map((inspection) => ({
      ...inspection,
      errors: inTurn(inspection.errors, uses.errors(inspection.imports)),
    }));

  if (language === 'astro') {
    // Each script is a module of its own, for the browser.
    return [
      ...inspectWithMarkup(frontmatter ? [frontmatter] : [], 'ts'),
      ...scripts.flatMap((script) => inspectBlocks(source, [script], 'ts')),
    ];
  }

  // A script inside an element is part of the page, and not of the component.
  const own = scripts.filter(({ parent }) => !parent?.isClosed);
  const lang = own.map(({ attributes }) => attributes.get('lang')).findLast(Boolean);
  return inspectWithMarkup(own, lang ?? 'js');
}

function* inTurn<Item>(...lists: Iterable<Item>[]): Generator<Item> {
  for (const list of lists) yield* list;
}

/** Blocks as one program, with all else blanked, so that every position stays the same. */
function inspectBlocks(
  source: Source,
  blocks: Span[],
  language: string,
  isInMarkup?: (name: string) => boolean,
): Inspection[] {
  const textOf = ({ start, end }: Span): string => source.code.slice(start, end);
  if (!blocks.some((block) => mayUseMacro(textOf(block)))) return [];

  let script = '';
  for (const block of blocks) {
    const before = source.code.slice(script.length, block.start).replaceAll(NOT_A_LINE_BREAK, ' ');
    // The `;` stands where the block's end begins, and keeps two blocks from running together.
    script += `${before}${textOf(block)};`;
  }
  const program = parseProgram(script, language, source);
  // If a block's last statement has no semicolon, it now ends with the `;` that was added above.
  // That position is in `</script>`, so the statement's end is moved back.
  for (const statement of program.body) {
    const block = blocks.findLastIndex(({ start }) => start <= (statement.start ?? 0));
    statement.extra = { ...statement.extra, block };
    statement.end =
      blocks.find(({ end }) => statement.end === end + 1)?.end ?? statement.end ?? null;
  }
  return [inspect(program, source, isInMarkup)];
}

function frontmatterOf(source: Source): Span | undefined {
  const cursor = new Cursor(source);
  cursor.eat(UP_TO_FRONTMATTER);
  if (!cursor.eat(FENCE)) return undefined;
  const start = cursor.at;
  skipCode(cursor, FENCE);
  // If the code does not end, the parser says why.
  const end = cursor.isAtEnd ? source.code.indexOf('\n---', start) : cursor.at;
  return end < 0 ? undefined : { start, end };
}
