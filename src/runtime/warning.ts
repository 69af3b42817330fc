/** The little that we use of Deno's API. */
interface Deno {
  permissions: { querySync(what: { name: 'env'; variable: string }): { state: string } };
}

let isFirstCall = true;

/** The same function, but the first call of any such warns that the macro was not expanded. */
export function withWarning(form: (...args: never[]) => unknown): typeof form {
  return (...args) => {
    if (isFirstCall && !isTest()) {
      console.warn(
        'err-per-field/macro was not expanded, so the package must be installed at run time. ' +
          'Add the plugin (see docs/setup.md), or import err-per-field/runtime.',
      );
    }
    isFirstCall = false;
    return form(...args);
  };
}

function isTest(): boolean {
  try {
    // Without the permission, Deno would stop to ask for it.
    const { Deno: deno } = globalThis as { Deno?: Deno };
    const permission = deno?.permissions.querySync({ name: 'env', variable: 'NODE_ENV' });
    if (permission && permission.state !== 'granted') return false;
    // Bundlers replace exactly this expression. Where none has, `process` may not exist.
    return process.env.NODE_ENV === 'test';
  } catch {
    return false;
  }
}
