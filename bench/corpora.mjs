// Real Go source, from Debian's packages.
import fs from 'node:fs';
import path from 'node:path';
import { cached, findProgram } from '../scripts/editor/cache.mjs';
import { peer, run, scratchFolder } from './programs.mjs';

const packages = {
  everyday: ['github-google-go-github', 'github-xanzy-go-gitlab', 'github-docker-docker'],
  scale: ['github-aws-aws-sdk-go'],
};

/** `given` is a folder in which they are unpacked, as everyday/ and scale/. Without it they are fetched. */
export function corporaIn(given) {
  function corpus(name) {
    const debs = packages[name].map((each) => `golang-${each}-dev`);
    const folder = given
      ? path.resolve(given, name)
      : cached(`corpus-${name}`, (into) => fetch(debs, into));
    if (!fs.existsSync(folder)) throw new Error(`Unpack ${debs.join(', ')} into ${folder}.`);
    return folder;
  }
  const gitlab = () =>
    path.join(corpus('everyday'), 'usr/share/gocode/src/github.com/xanzy/go-gitlab');
  return {
    everyday: () => corpus('everyday'),
    scale: () => corpus('scale'),
    gitlab,
    gitlabModule: () => moduleFrom(gitlab()),
    projects: () => path.join(gitlab(), 'projects.go'),
    megabyte: () => joined(gitlab(), 1_000_000),
  };
}

function fetch(debs, folder) {
  if (!findProgram('apt-get')) {
    throw new Error(
      `There is no apt-get to fetch ${debs.join(', ')}. Unpack them, and give --corpora.`,
    );
  }
  run('apt-get', ['download', ...debs], { cwd: folder });
  for (const name of fs.readdirSync(folder).filter((each) => each.endsWith('.deb'))) {
    run('dpkg', ['-x', name, '.'], { cwd: folder });
    fs.rmSync(path.join(folder, name));
  }
}

/** A copy that Go's tools can load, and that a row may change. */
function moduleFrom(folder) {
  const cwd = scratchFolder();
  fs.cpSync(folder, cwd, { recursive: true });
  // Each example has a main function of its own, so their folder does not compile.
  fs.rmSync(path.join(cwd, 'examples'), { recursive: true, force: true });
  run(peer('go'), ['mod', 'tidy'], { cwd });
  return cwd;
}

/** The declarations of a package's files, as one text of at least `size`. */
function joined(folder, size) {
  let text = 'package gitlab\n';
  const names = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.go'))
    .sort();
  const isTest = (name) => Number(name.endsWith('_test.go'));
  for (const name of names.sort((a, b) => isTest(a) - isTest(b))) {
    if (text.length >= size) break;
    const source = fs.readFileSync(path.join(folder, name), 'utf8');
    text += source.replace(/^[^]*?^package \w+\n+(import (\([^)]*\)|".*"))?/m, '');
  }
  return text;
}
