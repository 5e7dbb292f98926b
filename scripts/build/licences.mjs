import fs from 'node:fs';
import path from 'node:path';

/** Writes the licence of every package that one of the bundled files `inputs` comes from. */
export function writeLicences(inputs) {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map(notice).sort();
  fs.writeFileSync(
    'dist/THIRD-PARTY-LICENSES.txt',
    ['Go Struct Tags bundles these packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`) + '\n',
  );
}

function notice(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const licence = fs.readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  return `${name} ${version}\n\n${read(licence).trim()}`;
}
