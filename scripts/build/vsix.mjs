import { createVSIX } from '@vscode/vsce';
import fs from 'node:fs';
import path from 'node:path';
import { buildBundles } from './bundles.mjs';
import { writeLicences } from './licences.mjs';

/** Builds the extension and packs it into `file`. What goes in is listed in .vscodeignore. */
export async function buildVsix(file) {
  writeLicences(await buildBundles());
  const options = { packagePath: file, dependencies: false };
  // With a repository, vsce points the README's relative links and images there.
  if (!JSON.parse(fs.readFileSync('package.json', 'utf8')).repository) {
    Object.assign(options, { allowMissingRepository: true, rewriteRelativeLinks: false });
    if (fs.existsSync('README.md')) {
      options.readmePath = 'dist/README.md';
      fs.writeFileSync(options.readmePath, selfContained(fs.readFileSync('README.md', 'utf8')));
    }
  }
  await createVSIX(options);
}

/**
 * An installed extension's page cannot reach files by a relative path, but it does show data URLs.
 * So images are embedded, and relative links become plain text.
 */
function selfContained(markdown) {
  const dataUrl = (file) =>
    `data:image/${path.extname(file).slice(1)};base64,${fs.readFileSync(file, 'base64')}`;
  const image = /(?<=!\[[^\]]*\]\(|<img [^>]*src=")[\w./-]+\.(?:png|gif)(?=[)"])/g;
  // Code is matched first, to be left alone: `Map[K](v)` is no link.
  const codeOrLink = /^```[^]*?^```|`[^`\n]*`|(?<!!)\[([^\]]*)\]\((?![a-z]+:|#)[^)]*\)/gm;
  return markdown.replace(codeOrLink, (all, label) => label ?? all).replace(image, dataUrl);
}
