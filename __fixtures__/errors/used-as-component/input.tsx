import Macro from 'err-per-field/macro';

export const view = <Macro />;
