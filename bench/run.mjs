// Measures us beside our peers, on the same input in the same run. bench/README.md has the method.
//
//   npm run bench -- [--corpora FOLDER] [ROW...]
import os from 'node:os';
import { parseArgs } from 'node:util';
import { buildBundles } from '../scripts/build/bundles.mjs';
import { corporaIn } from './corpora.mjs';

const rows = [
  'edit',
  'server',
  'keystroke',
  'tree',
  'module',
  'changed',
  'project',
  'breaking',
  'start',
  'scaling',
  'memory',
  'editor',
];

const { values, positionals } = parseArgs({
  options: { corpora: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !rows.includes(name));
if (unknown) {
  console.error(`There is no row "${unknown}". The rows are: ${rows.join(', ')}.`);
  process.exit(2);
}

// With this set, every Node process first reads certificates, which would flatter our start-up.
delete process.env.NODE_EXTRA_CA_CERTS;
await buildBundles();
const corpora = corporaIn(values.corpora);
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
console.log(`Node ${process.version}, ${machine}, load ${os.loadavg()[0].toFixed(1)}`);

for (const name of positionals.length > 0 ? positionals : rows) {
  console.log(`\n${name}`);
  try {
    const { measure } = await import(`./rows/${name}.mjs`);
    await measure(corpora);
  } catch (error) {
    console.log(`  NOT MEASURED: ${error.message}`);
    process.exitCode = 2;
  }
}
