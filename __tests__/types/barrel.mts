// If the entry of the types declared a function's name, these two lines would clash.
export * from 'err-per-field';
export * from 'err-per-field/runtime';
