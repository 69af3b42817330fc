import { readFileSync } from 'node:fs';
import { expandModule } from '../text/on-demand.js';

/** The little that we use of Bun's plugin API. */
export interface Bun {
  plugin(plugin: { name: string; setup(build: { onLoad: OnLoad }): void }): void;
}
type OnLoad = (
  options: { filter: RegExp },
  load: (file: { path: string }) => { contents: string },
) => void;

export function registerWithBun(bun: Bun): void {
  bun.plugin({
    name: 'err-per-field',
    setup(build) {
      build.onLoad({ filter: /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/ }, ({ path }) => {
        const code = readFileSync(path, 'utf8');
        // Bun wants contents for every file that the filter lets in, and picks the loader itself.
        return { contents: expandModule(code, path, 'lines')?.code ?? code };
      });
    },
  });
}
