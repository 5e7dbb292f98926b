// npm runs this before it packs the project or installs it from git. It works in a fresh clone.
import fs from 'node:fs';
import path from 'node:path';

/**
 * To install from git, npm makes a temporary clone, runs `npm install` in it, packs it, and unpacks
 * the result. Under `-g` that inner install is global too: it fetches no dependencies, and puts a
 * link to the clone where the package is about to be unpacked. Once the clone is deleted, nothing
 * is left. This finds that link.
 */
function linkToTemporaryClone() {
  // npm sets the first for the inner install only. `npm link` makes the same link, and means it.
  const { _PACOTE_NO_PREPARE_: isInner, npm_config_global_prefix: prefix } = process.env;
  if (!isInner || !prefix) return undefined;
  const lib = process.platform === 'win32' ? prefix : path.join(prefix, 'lib');
  const link = path.join(lib, 'node_modules', process.env.npm_package_name);
  const isLink = fs.existsSync(link) && fs.lstatSync(link).isSymbolicLink();
  return isLink && fs.realpathSync(link) === fs.realpathSync('.') ? link : undefined;
}

const link = linkToTemporaryClone();
if (link) {
  // Put back the empty folder. npm runs this script again when it packs, so the build can wait.
  fs.unlinkSync(link);
  fs.mkdirSync(link);
} else {
  await import('./setup.mjs');
  if (!process.exitCode) await import('./build.mjs');
}
