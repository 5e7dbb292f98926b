// The manual as it ships in the extension, and the extension's page, both made from docs/.
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../..');
const read = (page) => fs.readFileSync(path.join(root, 'docs', page), 'utf8');

/** The screenshots would double the size of the VSIX, and its reader has the editor before them. */
export function writeManual() {
  const pages = fs.readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const folder = path.join(root, 'dist/manual');
  fs.mkdirSync(folder, { recursive: true });
  for (const page of pages)
    fs.writeFileSync(path.join(folder, page), withLinksOnlyTo(pages, read(page)));
}

/**
 * An installed extension's page can reach no file by a relative path, and newer VS Code shows no
 * data URL. So images and links stay only if vsce has a repository to point them to.
 */
export function extensionPage(hasRepository) {
  const page = read('vscode.md');
  if (!hasRepository) return withLinksOnlyTo([], page);
  return page.replace(/(?<=\]\()(?![a-z]+:|#)[^)]+/g, (link) => path.posix.join('docs', link));
}

/** Drops the images, and turns relative links to anything but `pages` into plain text. */
function withLinksOnlyTo(pages, markdown) {
  // Code is matched first, to be left alone: `Map[K](v)` is no link.
  const codeOrLink = /^```[^]*?^```|`[^`\n]*`|\[([^\]]*)\]\((?![a-z]+:|#)([^)#]*)[^)]*\)/gm;
  return markdown
    .replace(/^!\[[^\]]*\]\([^)]*\)\n+/gm, '')
    .replace(codeOrLink, (all, label, file) =>
      label === undefined || pages.includes(file) ? all : label,
    );
}
