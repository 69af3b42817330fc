// The language of a file, which its extension gives. Plugins load this before they load the parser.

export type ComponentLanguage = 'vue' | 'svelte' | 'astro';

export function isComponentLanguage(language: string): language is ComponentLanguage {
  return language === 'vue' || language === 'svelte' || language === 'astro';
}

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}
