// The language of a file, which its extension gives. Plugins load this before they load the parser.

/** The source of a pattern for the extension of JavaScript or TypeScript, without the dot. */
export const SCRIPT_EXTENSION = '[cm]?[jt]sx?';

/** Matches the path of a script. */
export const SCRIPT = new RegExp(`\\.${SCRIPT_EXTENSION}$`);

export function isScriptLanguage(language: string): boolean {
  return SCRIPT.test(`.${language}`);
}

export type ComponentLanguage = 'vue' | 'svelte' | 'astro';

export function isComponentLanguage(language: string): language is ComponentLanguage {
  return language === 'vue' || language === 'svelte' || language === 'astro';
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}
