// The newest TypeScript checks every program. The oldest that we support is much slower, so it
// checks a sample. The step of the sample divides no count of uses, so that each use comes up.
const { allPrograms } = require('./programs');

const COMPILERS = [
  { typescript: 'typescript', ledger: 'released.txt', programs: allPrograms() },
  {
    typescript: 'typescript54',
    ledger: 'released-5.4.txt',
    programs: allPrograms(19),
    isSample: true,
  },
];

module.exports = { COMPILERS };
