import type { Plugin, Rolldown } from 'vite' with { 'resolution-mode': 'import' };
import { MACRO_MODULE, TYPES_MODULE } from '../../../pipeline/public-names.js';
import { expandModule, isDeclaration, isMacroError } from '../../text/on-demand.js';
import { survived } from './survivors.js';

const DATA_MODULE = /^(?:text|base64|dataurl|binary|asset|copy|empty)$/;

/** The plugin for Rollup and Rolldown, and the core of Vite's. */
export function rollupPlugin(): Plugin {
  return {
    name: 'err-per-field',
    transform: transformHook(),
    resolveId: {
      filter: { id: new RegExp(`^${MACRO_MODULE}$`) },
      // An older Rollup or Vite ignores the filter.
      handler: (id, importer) => (id === MACRO_MODULE ? refuse(importer) : undefined),
    },
    // An import that the `external` option matches never reaches a resolver.
    buildEnd() {
      if (!this.getModuleInfo(MACRO_MODULE)) return;
      for (const id of this.getModuleIds()) {
        if (this.getModuleInfo(id)?.importedIds.includes(MACRO_MODULE)) refuse(id);
      }
    },
  };
}

export function transformHook(id?: RegExp): Plugin['transform'] {
  return {
    filter: { code: TYPES_MODULE, ...(id && { id }) },
    // Types must still be there to read, whatever the order of the plugins.
    order: 'pre',
    handler(code, file, options) {
      if (isImportedAsData(options)) return undefined;
      try {
        return expandModule(code, file, wantsMap(this) ? 'map' : 'lines');
      } catch (error) {
        if (!isMacroError(error)) throw error;
        return this.error({ message: error.reason, id: file, loc: error.loc, frame: error.frame });
      }
    },
  };
}

/** Rollup passes on the attributes of the import, and Rolldown what its `moduleTypes` say. */
function isImportedAsData(options?: {
  attributes?: { type?: string };
  moduleType?: string;
}): boolean {
  return Boolean(options?.attributes?.type) || DATA_MODULE.test(options?.moduleType ?? '');
}

/** Only Vite tells a plugin whether the build wants source maps. Rollup decides that later, for each output. */
function wantsMap({ environment }: Partial<Rolldown.PluginContext>): boolean {
  const config = environment?.config;
  if (config?.command !== 'build') return true;
  const { build } = config;
  return [build, build.rollupOptions?.output].flat().some((options) => options?.sourcemap);
}

function refuse(importer: string | undefined): undefined {
  if (!isDeclaration(importer ?? '')) throw new Error(survived(importer));
}
