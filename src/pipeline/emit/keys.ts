// How to write, read, test for and assign a key so that any key stays data.

export function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** Every object seems to have these keys, so only an own one counts as present. */
export function isInherited(name: string): boolean {
  return INHERITED.has(name);
}

// Listed, because the build's own `Object.prototype` must not decide the output.
const INHERITED = new Set([
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__',
  '__proto__',
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toLocaleString',
  'toString',
  'valueOf',
]);

export function member(object: string, name: string): string {
  return isPlainName(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

export function has(object: string, name: string): string {
  return isInherited(name) ? hasOwn(object, quote(name)) : `${quote(name)} in ${object}`;
}

/** `key` is code. */
export function hasOwn(object: string, key: string): string {
  return `{}.hasOwnProperty.call(${object}, ${key})`;
}

export function read(object: string, name: string): string {
  const access = member(object, name);
  return isInherited(name) ? `${has(object, name)} ? ${access} : void 0` : access;
}

export function entry(name: string, value: string): string {
  if (!isPlainName(name)) return `${quote(name)}: ${value}`;
  return name === value ? name : `${name}: ${value}`;
}

/** Also escapes what would shift line numbers, or end a `<script>` block. */
export function quote(name: string): string {
  return JSON.stringify(name).replaceAll(
    /[\u2028\u2029<]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
