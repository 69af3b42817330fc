const { load, routes } = require('./routes');

const FORMS = ['spec', 'derive', 'inferred'];
const EVERY_WAY = FORMS.flatMap((form) => Object.keys(routes).map((route) => ({ form, route })));

/** Only in brackets is `__proto__` a key of an object that exists at run time. */
const keyOf = (name) => (name === '__proto__' ? '["__proto__"]' : JSON.stringify(name));

/** The source of a marked `Foo`, and of a call for it. An unlisted name may end in `?`. */
function sourceOf(form, member, spec, unlisted = []) {
  const marks = Object.entries(spec).map(([name, kind]) => `${keyOf(name)}: '${kind}'`);
  const members = [...Object.keys(spec), ...unlisted].map(
    (name) => `${JSON.stringify(name.replace(/\?$/, ''))}${name.endsWith('?') ? '?' : ''}: unknown`,
  );
  const args = { spec: `<Foo>({ ${marks} })`, derive: '<Foo>()', inferred: `({ ${marks} })` };
  return {
    type: `interface Foo extends ErrPerField<{ ${marks} }> { ${members} }`,
    call: `errPerField${member}${args[form]}`,
  };
}

/** `convert`, `partition` and `loadAsync` for one spec, expanded in one form on one route. */
function build({ form, route }, spec, unlisted) {
  const call = (member) => sourceOf(form, member, spec, unlisted).call;
  return load(
    `${sourceOf(form, '', spec, unlisted).type}
     export const convert = ${call('')};
     export const partition = ${call('.partition')};
     export const loadAsync = ${call('.async')};`,
    route,
  );
}

module.exports = { FORMS, EVERY_WAY, keyOf, sourceOf, build };
