import errPerField from 'err-per-field/esbuild';
import { expand } from 'err-per-field/expand';
import { build, transform } from 'esbuild';
import { target } from './measure.mjs';
import { IMPORT, record } from './records.mjs';
import { withProject } from './project.mjs';

const { spec, type } = record(4);
console.log('Size, minified by esbuild');

for (const [form, argument] of Object.entries({ spec, derive: '' })) {
  const source = `${IMPORT}${type}\nexport const toFoo = errPerField<Foo>(${argument});`;
  const { code } = await transform(expand(source, { filename: 'foo.ts' }).code, {
    loader: 'ts',
    format: 'esm',
    minify: true,
  });
  target(`the example's converter, ${form} form`, Buffer.byteLength(code), { atMost: 160 }, ' B');
}

const unused = ['', '.partition', '.async'].map(
  (form, i) => `export const f${i} = errPerField${form}<Foo>();`,
);
await withProject(
  { 'foo.ts': `${IMPORT}${type}\n${unused.join('\n')}`, 'main.ts': "import './foo';" },
  async (dir) => {
    const { outputFiles } = await build({
      entryPoints: [`${dir}/main.ts`],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      plugins: [errPerField()],
    });
    target('unused converters in a bundle', outputFiles[0].contents.length, { atMost: 0 }, ' B');
  },
);
