// Builds the probe around generated structs, and runs it. The only part that needs Go.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileOf, modulePath } from './generate.mjs';

const toolchains = { 1.26: 'go1.26.8', 1.27: 'go1.27.3' };

const probe = fileURLToPath(new URL('probe', import.meta.url));
// Always the same folder, so that Go's build cache serves the next run.
const cache = fileURLToPath(new URL('../../.cache/conformance', import.meta.url));

/** For each `{ library, cases }`, what the library answers for each case. */
export function askLibraries(questions) {
  const answers = new Map();
  for (const version of Object.keys(toolchains)) {
    const asked = questions.filter(
      ({ library, cases }) => library.go === version && cases.length > 0,
    );
    if (asked.length === 0) continue;
    runProbe(version, asked).forEach((each, index) => answers.set(asked[index], each.map(tidied)));
  }
  return questions.map((question) => answers.get(question) ?? []);
}

function runProbe(version, questions) {
  const folder = join(cache, version);
  rmSync(folder, { recursive: true, force: true });
  cpSync(probe, folder, { recursive: true });
  for (const [index, { library, cases }] of questions.entries()) {
    const structs = cases.map(({ name }) => `\t(*${name})(nil),\n`).join('');
    mkdirSync(join(folder, `p${index}`));
    writeFileSync(
      join(folder, `p${index}`, 'cases.go'),
      `${fileOf(library, cases)}\nvar Structs = []any{\n${structs}}\n`,
    );
  }
  const imports = questions.map((_, index) => `import p${index} "${modulePath}/p${index}"\n`);
  const entries = questions.map(
    ({ library }, index) => `{"${library.name}", p${index}.Structs},\n`,
  );
  writeFileSync(
    join(folder, 'questions.go'),
    `package main\n${imports.join('')}func init() { questions = []question{\n${entries.join('')}} }\n`,
  );
  const env = { ...process.env, GOTOOLCHAIN: toolchains[version], CGO_ENABLED: '0' };
  const options = { cwd: folder, env, maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'inherit'] };
  execFileSync('go', ['mod', 'edit', `-go=${version}.0`], options);
  // Unoptimised code builds much faster, and the run is short.
  const flags = ['-tags=nomsgpack', '-gcflags=all=-N -l -dwarf=false', '-ldflags=-s -w'];
  return JSON.parse(execFileSync('go', ['run', ...flags, '.'], options));
}

function tidied({ names, failure, warning }) {
  const short = (message) =>
    message
      ?.replace(/example\.com\/probe\/(p\d+\.)?|\bcases\./g, '')
      .replace(/0x[0-9a-f]+/g, '0x')
      .replace(/\s+/g, ' ')
      .slice(0, 100)
      .trim();
  return { names: names ?? [], failure: short(failure), warning: short(warning) };
}
