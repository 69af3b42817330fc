// Prints what an editor offers at the ‸ of the code that is given, with the module of each auto-import.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const [resolution, marked] = process.argv.slice(2);
const file = path.resolve('typing.ts');
fs.writeFileSync(file, marked.replace('‸', ''));

const options = { strict: true, module: 'esnext', moduleResolution: resolution, types: [] };
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ts.convertCompilerOptionsFromJson(options, '.').options,
  getScriptFileNames: () => [file, path.resolve('other.ts')],
  getScriptVersion: () => '1',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(fs.readFileSync(name, 'utf8')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

const { entries } = service.getCompletionsAtPosition(file, marked.indexOf('‸'), {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
});
for (const { name, source } of entries) console.log(source ? `${name} from ${source}` : name);
