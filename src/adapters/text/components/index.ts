import { inspect, type Inspection } from '../../../pipeline/index.js';
import type { Source } from '../../../pipeline/macro-error.js';
import { MACRO_MODULE } from '../../../pipeline/names.js';
import { parseProgram } from '../parse.js';
import type { Span } from './directives.js';
import { markupUses } from './markup-uses.js';
import { Scanner } from './scanner.js';
import { skipCode } from './skip-code.js';

export function isComponentLanguage(language: string): boolean {
  return language === 'vue' || language === 'svelte' || language === 'astro';
}

/** Runs the pipeline on each program in a component. The first is the one that its markup sees. */
export function inspectComponent(source: Source, language: string): Inspection[] {
  const frontmatter = language === 'astro' ? frontmatterOf(source.code) : undefined;
  const markup = new Scanner(source.code, language, frontmatter?.end);
  const scripts = markup.scripts.filter(
    ({ attributes }) => !attributes.get('type')?.includes('json'),
  );

  const withMarkup = (inspection: Inspection): Inspection => ({
    ...inspection,
    errors: [...inspection.errors, ...markupUses(markup, inspection.imports, source)],
  });

  if (language === 'astro') {
    // Each script is a module of its own, for the browser.
    return [
      ...inspectBlocks(source, frontmatter ? [frontmatter] : [], 'ts').map(withMarkup),
      ...scripts.flatMap((script) => inspectBlocks(source, [script], 'ts')),
    ];
  }

  // A script inside an element is part of the page, and not of the component.
  const own = scripts.filter(
    ({ start }) => !markup.elements.some((parent) => parent.start < start && start < parent.end),
  );
  const lang = own.map(({ attributes }) => attributes.get('lang')).findLast(Boolean);
  return inspectBlocks(source, own, lang ?? 'js').map(withMarkup);
}

/** Blocks as one program, with all else blanked, so that every position stays the same. */
function inspectBlocks(source: Source, blocks: Span[], language: string): Inspection[] {
  let script = '';
  for (const { start, end } of blocks) {
    const before = source.code.slice(script.length, start).replaceAll(/[^\r\n]/g, ' ');
    // The `;` stands where the block's end begins, and keeps two blocks from running together.
    script += `${before}${source.code.slice(start, end)};`;
  }
  return script.includes(MACRO_MODULE)
    ? [inspect(parseProgram(script, language, source), source)]
    : [];
}

function frontmatterOf(code: string): Span | undefined {
  const start = /^(?:\s|<!--(?:(?!-->)[^])*-->)*---/.exec(code)?.[0].length;
  return start === undefined ? undefined : { start, end: skipCode(code, start, '---') };
}
