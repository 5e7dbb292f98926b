import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs';
import { buildBundles } from './bundles.mjs';
import { writeLicences } from './licences.mjs';
import { extensionPage } from './manual.mjs';

/** Builds the extension and packs it into `file`. What goes in is listed in .vscodeignore. */
export async function buildVsix(file) {
  writeLicences(await buildBundles());
  const hasRepository = Boolean(JSON.parse(fs.readFileSync('package.json', 'utf8')).repository);
  const readmePath = 'dist/README.md';
  fs.writeFileSync(readmePath, extensionPage(hasRepository));
  await createVSIX({
    packagePath: file,
    dependencies: false,
    readmePath,
    allowMissingRepository: true,
    rewriteRelativeLinks: hasRepository,
  });
}
