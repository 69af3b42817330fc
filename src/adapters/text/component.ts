import { MacroError, type Source } from '../../pipeline/macro-error.js';
import type { Expansion } from '../../pipeline/index.js';

/** The script blocks of a Vue or Svelte file, as one program. */
export interface Component {
  /** The file with all but its scripts blanked, so every position stays the same. */
  script: string;
  /** The reverse: the file with its scripts, styles and comments blanked. */
  markup: string;
  language: string;
}

const BLOCKS =
  /<!--[^]*?-->|(<(script|style)(?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?(?<!\/)>)([^]*?)<\/\2\s*>/g;
const DATA_BLOCK = /\stype\s*=(?!\s*["']?(?:module|text\/(?:java|type)script))/;

export function splitComponent(code: string): Component {
  const component = { script: '', markup: '', language: 'js' };
  for (const { 0: block, 1: tag = '', 2: name, 3: body = '', index } of code.matchAll(BLOCKS)) {
    component.markup += code.slice(component.markup.length, index) + blank(block);
    if (name !== 'script' || DATA_BLOCK.test(tag)) continue;

    // The `;` stands where `</script>` begins, and keeps two blocks from running together.
    component.script += `${blank(code.slice(component.script.length, index + tag.length))}${body};`;
    component.language = /\slang\s*=\s*["']?(\w+)/.exec(tag)?.[1] ?? component.language;
  }
  component.markup += code.slice(component.markup.length);
  return component;
}

/** A call in the template would outlive the import, since only scripts are expanded. */
export function checkMarkup(markup: string, { imports }: Expansion, source: Source): void {
  const locals = imports
    .flatMap(({ node }) => (node.type === 'ImportDeclaration' ? node.specifiers : []))
    .map(({ local }) => local.name.replaceAll('$', '\\$'));
  if (locals.length === 0) return;

  const call = `(?<![\\w$.])(?:${locals.join('|')})(?:\\.\\w+)*\\s*(?:<[^()]*>)?\\(`;
  // Inside `{…}`, or inside the value of a Vue directive.
  const opening = `\\{[^{}]*|\\s(?:[:@#]|v-)[^\\s=]*=(?:"[^"]*|'[^']*)`;
  for (const { index } of markup.matchAll(new RegExp(call, 'g'))) {
    const before = markup.slice(0, index);
    if (!new RegExp(`(?:${opening})$`).test(before)) continue;
    throw new MacroError(
      'The macro is expanded in script blocks only. ' +
        'Give the converter a name in the script, and call that here.',
      source,
      { line: before.split('\n').length, column: index - before.lastIndexOf('\n') - 1 },
    );
  }
}

function blank(text: string): string {
  return text.replaceAll(/[^\r\n]/g, ' ');
}

export function isComponentLanguage(language: string): boolean {
  return language === 'vue' || language === 'svelte';
}
