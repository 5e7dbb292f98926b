// Checking a module again after one file changed, which is what a hook or a CI run with a cache does.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ours, peer, run, scratchFolder } from '../programs.mjs';
import { reportFaster, time } from '../timing.mjs';

const rounds = 5;

const linters = {
  version: '2',
  linters: {
    default: 'none',
    enable: ['govet', 'musttag', 'tagalign', 'tagliatelle'],
    settings: {
      govet: { 'disable-all': true, enable: ['structtag'] },
      tagliatelle: { case: { rules: { json: 'snake' } } },
    },
  },
  issues: { 'max-issues-per-linter': 0, 'max-same-issues': 0, 'uniq-by-line': false },
};

/** A struct that no cache has seen, with a mistake that each tool must report. */
const addition = (id) => `
type Changed${id} struct {
	Name  string \`json:"name_${id}"\`
	Title string \`json:"name_${id}"\`
}
`;

export function measure(corpora) {
  const [go, golangci] = [peer('go'), peer('golangci-lint')];
  const cwd = corpora.gitlabModule();
  // Outside the module, so that our run is the default one.
  const config = path.join(scratchFolder(), 'golangci.json');
  fs.writeFileSync(config, JSON.stringify(linters));
  const options = { cwd, codes: [1], env: { GOLANGCI_LINT_CACHE: scratchFolder() } };
  const peers = {
    'go vet -structtag': () => run(go, ['vet', '-structtag', './...'], options).stderr,
    'golangci-lint': () => run(golangci, ['run', '-c', config, './...'], options).stdout,
  };
  const lint = () => ours(['lint', './...'], options).stdout;

  const file = path.join(cwd, 'projects.go');
  const original = fs.readFileSync(file, 'utf8');
  const place = `projects.go:${original.split('\n').length + 3}:`;
  /** The tools share Go's cache, so each gets a change of its own. */
  function afterChange(tool) {
    fs.writeFileSync(file, original + addition(Date.now()));
    return time(() => assert.ok(tool().includes(place), 'The planted mistake was not reported.'));
  }

  for (const [name, theirs] of Object.entries(peers)) {
    // The first run fills the caches.
    [lint, theirs].forEach(afterChange);
    const pairs = Array.from({ length: rounds }, () => [lint, theirs].map(afterChange));
    reportFaster(`lint against ${name}`, pairs, 8);
  }
}
