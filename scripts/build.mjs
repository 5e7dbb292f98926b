// Builds the extension, the command and the library into dist/.
// With --debug: only the bundles, unminified and with source maps.
import { buildBundles } from './build/bundles.mjs';
import { writeLicences } from './build/licences.mjs';

const debug = process.argv.includes('--debug');
const inputs = await buildBundles({ debug });
if (!debug) {
  writeLicences(inputs);
  (await import('./build/types.mjs')).writeTypes();
}
