import { expandFile, type BabelApi } from './apply.js';

/** A Babel plugin that expands `errPerField`, for projects without babel-plugin-macros. */
function errPerFieldPlugin(api: object): {
  name: string;
  visitor: object;
  pre(file: object): void;
} {
  return {
    name: 'err-per-field',
    visitor: {},
    // `pre` runs before every visitor, so the order of plugins does not matter.
    // The signature says `object` so that users need no typings for Babel.
    pre: (file) => expandFile(api as BabelApi, file as Parameters<typeof expandFile>[1]),
  };
}

export = Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
