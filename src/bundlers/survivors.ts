import { MACRO_MODULE } from '../names.js';

export interface ModuleGraph {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { importedIds: readonly string[] } | null;
}

/** An import that the `external` option matches never reaches our resolver. */
export function checkExternals(graph: ModuleGraph): void {
  if (!graph.getModuleInfo(MACRO_MODULE)) return;
  for (const id of graph.getModuleIds()) {
    if (graph.getModuleInfo(id)?.importedIds.includes(MACRO_MODULE)) throw survived(id);
  }
}

export function survived(importer: string): Error {
  return new Error(
    `${importer} still imports '${MACRO_MODULE}' after expansion, and would throw at run time. ` +
      'Either its format is not a script, or another plugin added the import later. ' +
      'Call the macro in a .ts or .js file, and import the converter from there.',
  );
}
