import errPerField from 'err-per-field/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [errPerField()],
  // A missing file is then a 404, which is how the page simulates an outage.
  appType: 'mpa',
});
