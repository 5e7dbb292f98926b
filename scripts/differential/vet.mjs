// On faulty structs, we must report each line that go vet's structtag or staticcheck's SA5008 does,
// and vet must be silent after our fixes.
// Usage: node scripts/differential/vet.mjs
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadEngine } from '../engine.mjs';

const keys = ['json', 'xml', 'asn1', 'yaml', 'own'];

/** With K for the key. */
const syntaxFaults = [
  'K:a',
  'K:"a',
  'K:a"',
  'K: "a"',
  'K :"a"',
  "K:'a'",
  'K:“a”',
  'K="a"',
  'K"a"',
  '"K":"a"',
  '"K:a"',
  'K:"a""',
  'K:"a",db:"a"',
  'K:"a", db:"a"',
  'K:"a"; db:"a"',
  'K:"a"db:"a"',
  'K:"a"\tdb:"a"',
  'K:"a",omitempty',
  'K:"a db:"a"',
  'db:"a" K:a',
  'db:"\\d" K:"a"',
  'K:"a",',
  'K:"a" K:"b"',
  'K:"a, omitempty"',
  'K:"a,omitempty "',
  'K:"a ,omitempty"',
  'K:" a"',
  'K:"a b c"',
];

const values = {
  json: [
    'a,omitempy',
    'a,omitEmpty',
    'a,omit_empty',
    'a,omit empty',
    'a,OmitZero',
    'a,String',
    'a,required',
    'a,omitempty,omitempty',
    'a,string,string',
    'a,omitzero,omitzero',
    'a,',
    ',',
    'a,,omitempty',
    '-,',
    '-,omitempty',
    'omitempty',
    'a\\\\b',
    "a'b",
    'a€',
    'a,omitempty=true',
    'a,case:loose',
    'a,case',
  ],
  xml: [
    'a,atr',
    'a,Attr',
    'a,other',
    'a,attr,attr',
    'a,omitempty,omitempty',
    'a,attr,chardata',
    ',cdata,comment',
    ',innerxml,any',
    ',chardata,omitempty',
    'a,chardata',
    'a,comment',
    'a,any',
    'a>b,attr',
    'a>',
    'a, attr',
  ],
  asn1: ['tag: 1', 'optional, explicit'],
};

const stringTypes = [
  '[]int',
  '[2]int',
  'map[string]int',
  'struct{}',
  'any',
  '*[]int',
  '**int',
  'List',
  'complex64',
];

const structs = [
  ...keys.flatMap((key) => syntaxFaults.map((tag) => [`A int \`${tag.replaceAll('K', key)}\``])),
  ...Object.entries(values).flatMap(([key, list]) =>
    list.map((value) => [`A int \`${key}:"${value}"\``]),
  ),
  ...stringTypes.map((type) => [`A ${type} \`json:"a,string"\``]),
  ...['json', 'xml'].flatMap((key) =>
    [
      ['a int `K:"a"`'],
      ['a int `K:",omitempty"`'],
      ['_ int `K:"a"`'],
      ['A, B int `K:"a"`'],
      ['A int `K:"a"`', 'B int `K:"a,omitempty"`'],
      ['A int `K:"b"`', 'B int `K:"b"`'],
      ['A int `K:"x"`', 'B int `K:"x"`', 'C int `K:"x"`'],
      ['Left', 'Right'],
      ['Left', 'Right `K:",omitempty"`'],
    ].map((fields) => fields.map((field) => field.replace('K', key))),
  ),
  ['A int `xml:"a,attr"`', 'B int `xml:"a,attr"`'],
  // Not for xml, where vet is wrong: encoding/xml disregards the name of an embedded struct.
  ['A int `json:"a"`', 'Left `json:"a"`'],
  ['A int "json:a"'],
];

const shared = `package p

type List []int

type Left struct {
	ID int \`json:"id" xml:"id"\`
}

type Right struct {
	Key int \`json:"id" xml:"id"\`
}
`;

const engine = await loadEngine(
  'context',
  'go/file',
  'text/edits',
  'checks/findings',
  'checks/fixing/apply',
);
const siblings = new Map([['/shared.go', shared]]);
const contextOf = (text) => engine.contextOfText(text, undefined, siblings);
const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;

/** Clicks the first fix until there is none. */
function mended(text) {
  for (let round = 0; round < 10; round++) {
    const context = contextOf(text);
    const finding = engine.findingsIn(context).find(({ fixes }) => fixes.length > 0);
    if (!finding) break;
    text = engine.applyEdits(text, engine.applyFix(context, finding, finding.fixes[0]).edits);
  }
  return text;
}

/** What a peer says of the texts, each a file of one package. */
function ask(texts, command, ...args) {
  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  try {
    writeFileSync(join(folder, 'go.mod'), 'module p\n\ngo 1.24\n');
    writeFileSync(join(folder, 'shared.go'), shared);
    texts.forEach((text, index) => writeFileSync(join(folder, `t${index}.go`), text));
    const { stdout, stderr, error } = spawnSync(command, [...args, '.'], {
      cwd: folder,
      encoding: 'utf8',
    });
    if (error) throw error;
    const lines = (stdout + stderr).split('\n').filter((line) => line && !line.startsWith('#'));
    return lines.map((output) => {
      const [, index, line, message] = /^(?:\.\/)?t(\d+)\.go:(\d+):\d+: (.*)/.exec(output) ?? [];
      if (!message || message.endsWith('(compile)')) throw new Error(`${command}: ${output}`);
      const source = texts[index].split('\n')[line - 1].trim();
      return { index: Number(index), line: Number(line), said: `${source}  ${message}` };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function tell(label, reports) {
  console.log(`  ${label}: ${reports.length}`);
  for (const { said } of reports) console.log(`    ${said}`);
}

const texts = structs.map(
  (fields, i) => `package p\n\ntype T${i} struct {\n\t${fields.join('\n\t')}\n}\n`,
);
const findings = texts.map((text) => engine.findingsIn(contextOf(text)));
const weReport = ({ index, line }) =>
  findings[index].some(({ span }) => lineAt(texts[index], span.start) === line);

console.log(`vet: ${texts.length} faulty structs`);
let failures = 0;
for (const peer of [
  ['go', 'vet', '-structtag'],
  ['staticcheck', '-checks', 'SA5008'],
]) {
  const reports = ask(texts, ...peer);
  const missed = reports.filter((report) => !weReport(report));
  tell(`${peer.join(' ')} makes ${reports.length} reports; we miss`, missed);
  failures += reports.length === 0 ? 1 : missed.length;
}

const after = texts.map(mended);
const left = ask(after, 'go', 'vet', '-structtag');
const hasNoFix = ({ index }) => {
  const rest = engine.findingsIn(contextOf(after[index]));
  return rest.length > 0 && rest.every(({ fixes }) => fixes.length === 0);
};
tell('left for vet, where we report it and have no fix', left.filter(hasNoFix));
const unmended = left.filter((report) => !hasNoFix(report));
tell('left for vet after a fix of ours', unmended);
process.exitCode = failures + unmended.length === 0 ? 0 : 1;
