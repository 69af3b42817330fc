// Compiles the jobs in jobs.json with the project's Babel, and writes each code or error.
import fs from 'node:fs';
import { transformSync } from '@babel/core';

const results = JSON.parse(fs.readFileSync('jobs.json', 'utf8')).map(({ code, ...options }) => {
  try {
    return { code: transformSync(code, { configFile: false, compact: false, ...options }).code };
  } catch (error) {
    return { error: error.message };
  }
});
fs.writeFileSync('results.json', JSON.stringify(results));
