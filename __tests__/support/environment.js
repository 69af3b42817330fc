// Jest loads each module anew for every test file, and so Babel would never warm up.
// `requireOnce` is Node's own `require`, whose cache lasts as long as the worker.
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    this.global.requireOnce = require;
  }
};
