// The commit of each release. `record.js` builds them all.
const RELEASES = {
  '0.1.0': 'fdb94a5',
  '0.2.0': '63e0220',
  '0.3.0': '30413ea',
  '0.4.0': 'bf1c589',
  '0.5.0': '6c56f6b',
  '0.6.0': '96b37ef',
};

module.exports = { RELEASES };
