// Prints what an editor shows over each name that is given, in hover.ts.
const fs = require('node:fs');
const ts = require('typescript');

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext }),
  getScriptFileNames: () => ['hover.ts'],
  getScriptVersion: () => '1',
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(fs.readFileSync(file, 'utf8')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

for (const name of process.argv.slice(2)) {
  const position = fs.readFileSync('hover.ts', 'utf8').indexOf(` ${name} =`) + 1;
  const { displayParts } = service.getQuickInfoAtPosition('hover.ts', position);
  console.log(ts.displayPartsToString(displayParts).replaceAll(/\s+/g, ' '));
}
