import fc from 'fast-check';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parseArguments } from '../../../src/cli/arguments';
import { UsageError } from '../../../src/cli/failures';
import { subcommands } from '../../../src/cli/subcommands';
import { project } from './support';

const source = 'package p\n\ntype T struct {\n\tA int `json:"a_b"`\n}\n';
const inRepository = (name) =>
  fs.readFileSync(new URL(`../../../${name}`, import.meta.url), 'utf8');

test('--version is that of the package', () => {
  const { version } = JSON.parse(inRepository('package.json'));
  expect(project().run('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help and the manual list every subcommand; no arguments at all is a wrong call', () => {
  const { run } = project();
  const { stdout } = run('--help');
  for (const name of subcommands.keys()) {
    expect(stdout).toContain(`\n  ${name} `);
    expect(inRepository('docs/command-line.md')).toMatch(new RegExp(`\`${name}[ \`]`));
  }
  expect(run('')).toEqual({ code: 2, stdout: '', stderr: stdout });
  expect(run('help fmt')).toEqual(run('fmt -h'));
});

test.each([...subcommands.keys()])('%s --help shows its flags and examples', async (name) => {
  const { command } = await subcommands.get(name)();
  const { code, stdout } = project().run([name, '--help']);
  expect(code).toBe(0);
  for (const flag of Object.keys(command.flags)) expect(stdout).toContain(` --${flag} `);
  for (const [call] of command.examples) {
    expect(stdout).toContain(call);
    const own = call.replace(/^.*go-struct-tags /, '').replace(/ [<>|] .*/, '');
    expect(() => parseArguments(own.match(/'.*?'|\S+/g), command.flags)).not.toThrow();
  }
});

test.each([
  ['fnt a.go', '"fnt" is not a subcommand. Did you mean "fmt"?'],
  ['constructor', '"constructor" is not a subcommand.'],
  ['--check fmt', 'A subcommand must come first'],
  ['fmt --chekc a.go', 'There is no flag "--chekc". Did you mean "--check"?'],
  ['fmt -write a.go', 'There is no flag "-write". Did you mean "--write"?'],
  ['fmt --__proto__ a.go', 'There is no flag "--__proto__".'],
  ['fmt -w-l a.go', 'There is no flag "-w-l".'],
  ['fmt --write=false a.go', '--write takes no value.'],
  ['fmt --struct -w a.go', '--struct needs a value'],
  ['fmt --struct= -w a.go', '--struct needs a name or a pattern'],
  ['fmt --sort-mode alphabetic a.go', 'Did you mean "alphabetical"?'],
  ['fmt --align-column-threshold 2 a.go', '--align-column-threshold cannot be 2. The most is 1.'],
  ['fmt --align-max-column-gap wide a.go', 'must be a whole number, not "wide"'],
  ['fmt -w --check a.go', '--check writes nothing'],
  ['fmt -w', '-w needs a file'],
  ['fmt - a.go', 'must be the only PATH'],
  ['fmt --stdin-path b.go a.go', 'takes no PATH'],
  ['add', 'KEYS is missing.'],
  ['add -w a.go a.go', 'KEYS is missing: "a.go" looks like a PATH.'],
  ['add ./...', 'KEYS is missing'],
  ['add js"on -w a.go', 'key'],
  ['add yaml,omitempty -w a.go', 'Give options with --options.'],
  ['add validate:required,min=1 -w a.go', 'Give options with --options.'],
  ['add yaml --transform snake a.go', 'Did you mean "snakecase"?'],
  ['add-options json -w a.go', 'OPTIONS is missing'],
  ['remove --all yaml -w a.go', '--all takes no KEYS.'],
  ['case json camelcase -w a.go', 'Give the case with --transform.'],
  ['copy json,db yaml -w a.go', 'FROM must be one key.'],
  ['copy json json -w a.go', 'to itself'],
])('%s is refused', (call, message) => {
  const { run, read } = project({ 'a.go': source });
  const { code, stdout, stderr } = run(call);
  expect(stderr.split('\n')[0]).toContain(message);
  expect([code, stdout, read('a.go')]).toEqual([2, '', source]);
});

test('-- ends the flags', () => {
  expect(project({ '-w.go': source }).run('fmt -- -w.go').stdout).toBe(source);
});

test('any arguments give declared flags of the right types, or a usage error', () => {
  const flags = {
    write: { short: 'w', description: '' },
    name: { value: 'N', description: '' },
    keys: { value: 'K', list: true, description: '' },
  };
  const words = ['-w', '-', '--', '--name', '--keys', '=', ',', 'a', '--constructor', '__proto__'];
  const word = fc.oneof(fc.constantFrom(...words), fc.string({ maxLength: 3 }));
  const argument = fc.array(word, { maxLength: 3 }).map((parts) => parts.join(''));
  const types = { write: 'Boolean', help: 'Boolean', name: 'String', keys: 'Array' };
  fc.assert(
    fc.property(fc.array(argument, { maxLength: 4 }), (args) => {
      let parsed;
      try {
        parsed = parseArguments(args, flags);
      } catch (error) {
        return void expect(error).toBeInstanceOf(UsageError);
      }
      for (const [name, value] of Object.entries(parsed.flags)) {
        expect(value.constructor.name).toBe(types[name]);
      }
      expect(args).toEqual(expect.arrayContaining(parsed.operands));
    }),
  );
});
