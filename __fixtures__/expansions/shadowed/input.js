import { errPerField } from 'err-per-field/macro';

export const toFoo = errPerField({ bar2: 'maybeNone', bar3: 'maybeError' });

const own = () => 'own';
export const shadowed = [
  ((errPerField) => errPerField())(own),
  (({ a: [errPerField = own] }) => errPerField())({ a: [] }),
  (() => { { var errPerField = own; } return errPerField(); })(),
  (() => { return errPerField(); function errPerField() { return 'own'; } })(),
  (() => { try { throw own; } catch (errPerField) { return errPerField(); } })(),
  (() => { for (const errPerField of [own]) return errPerField(); })(),
  (function errPerField(again) { return again ? errPerField() : 'own'; })(true),
  { errPerField: own }.errPerField(),
];

export const unshadowed = [
  ((convert = errPerField({})) => { var errPerField; return convert; })(),
  (() => { switch (errPerField({})) { default: let errPerField; } return () => ({ ok: true }); })(),
  (() => { for (const errPerField of []); return errPerField({}); })(),
  (() => { for (const errPerField in {}); return errPerField({}); })(),
  (() => { for (let errPerField; false; ); return errPerField({}); })(),
];
