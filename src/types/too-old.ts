// What TypeScript before 5.4 gets for `/macro` and `/runtime`: see `package.json`.
// Under `skipLibCheck`, it would skip in silence whatever it cannot read of the real types.
export * from './index.js';

// The type is written out, since a message would show only the name of an alias.
export declare const errPerField: { 'err-per-field needs TypeScript 5.4 or later': never };
export declare const gather: typeof errPerField;
export declare const gatherAsync: typeof errPerField;
export declare const useGather: typeof errPerField;
export declare const sift: typeof errPerField;
export declare const siftAsync: typeof errPerField;
export declare const attempt: typeof errPerField;
export default errPerField;
