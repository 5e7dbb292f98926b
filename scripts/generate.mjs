// Writes what derives from the source. From the checks: their codes in src/config/check-codes.ts,
// and the reference in docs/checks.md. From src/config/definition.ts: the settings in
// package.json, the project file's schema, and the tables in docs/settings.md.
import { build } from 'esbuild';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const script = fileURLToPath(import.meta.url);
const root = join(script, '../..');
const prefix = 'goStructTags.';

/** Imports a source file. With `checkCodes`, that text stands in for the stored check-codes.ts. */
async function load(path, checkCodes) {
  const replaceCodes = (bundler) =>
    bundler.onLoad({ filter: /check-codes\.ts$/ }, () =>
      checkCodes ? { contents: checkCodes, loader: 'ts' } : undefined,
    );
  const { outputFiles } = await build({
    entryPoints: [join(root, path)],
    bundle: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    loader: { '.wasm': 'empty' },
    write: false,
    plugins: [{ name: 'check-codes', setup: replaceCodes }],
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
  );
}

/** Only the Settings editor understands links such as `#goStructTags.keys#`. */
const withoutSettingLinks = (text) => text.replace(/`#goStructTags\.([\w.]+)#`/g, '`$1`');

function editorSettings({ settingGroups }) {
  return Object.entries(settingGroups).map(([title, group], groupOrder) => ({
    title,
    order: groupOrder,
    properties: Object.fromEntries(
      Object.entries(group).map(([name, schema], order) => [
        prefix + name,
        { ...schema, scope: 'language-overridable', order },
      ]),
    ),
  }));
}

function projectFileSchema({ settings, overrideFiles }) {
  const names = Object.keys(settings);
  const groups = new Set(
    names.filter((name) => name.includes('.')).map((name) => name.split('.')[0]),
  );
  const withSettings = (others) => ({
    type: 'object',
    properties: {
      ...Object.fromEntries(names.map((name) => [name, { $ref: `#/definitions/${name}` }])),
      ...others,
    },
    // The prefixed and nested spellings are read too, but not suggested.
    patternProperties: { [`^(goStructTags(\\..+)?|${[...groups].join('|')})$`]: {} },
    additionalProperties: false,
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Go Struct Tags project file',
    allowComments: true,
    allowTrailingCommas: true,
    ...withSettings({
      $schema: { type: 'string' },
      overrides: {
        description: 'Settings for some of the files. Later entries win.',
        type: 'array',
        items: { ...withSettings({ files: overrideFiles }), required: ['files'] },
      },
    }),
    definitions: settings,
  };
}

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

const meanings = (schema) =>
  schema.enum.map((value, i) => [`\`${value}\``, schema.enumDescriptions[i]]);

function settingsTables({ settingGroups, settings }) {
  const sections = Object.entries(settingGroups).map(([title, group]) => {
    const rows = Object.entries(group).map(([name, schema]) => {
      const choice = schema.items ?? schema;
      const listed = choice.enum && schema !== settings.transform ? meanings(choice) : [];
      const lines = [schema.markdownDescription, ...listed.map((pair) => pair.join(': '))];
      return [`\`${name}\``, `\`${JSON.stringify(schema.default)}\``, lines.join('<br>')];
    });
    return `### ${title}\n\n${table(['Setting', 'Default', 'Meaning'], rows)}`;
  });
  const transforms = table(['Transform', 'The field `UserID` gives'], meanings(settings.transform));
  return [...sections, `### Transforms\n\n${transforms}`].join('\n\n');
}

/** The settings need the codes, and config/ lies below checks/, so it gets a copy. */
function checkCodesSource(checks) {
  const entries = checks.map(({ code, summary }) => `'${code}': ${JSON.stringify(summary)},`);
  return `// Generated from src/checks/ by \`npm run generate\`. Do not edit.

/** Every diagnostic code, with one line on what it finds. */
export const checkCodes = {
${entries.join('\n')}
} satisfies Record<string, string>;

export type CheckCode = keyof typeof checkCodes;`;
}

function checksTable(checks) {
  const rows = checks.map(({ code, summary, severity, safeFix }) => [
    `[${code}](#${code})`,
    summary,
    severity,
    safeFix ? 'yes' : '',
  ]);
  return table(['Code', 'Finds', 'Severity', 'Safe fix'], rows);
}

/** Puts each of `parts` between the page's next pair of markers. */
function withGenerated(page, ...parts) {
  const between = /(?<=<!-- generated: .* -->\n)[^]*?(?=<!-- end of generated -->)/g;
  return page.replace(between, () => `\n${parts.shift()}\n\n`);
}

/** The text that each generated file should have, by its path from the project's root. */
export async function generatedFiles() {
  const { documentedCodes: checks } = await load('src/breaking/codes.ts');
  const { manualEntry } = await load('src/checks/manual.ts');
  const checkCodes = checkCodesSource(checks);
  const definition = await load('src/config/definition.ts', checkCodes);
  const read = (path) => readFile(join(root, path), 'utf8');
  const manifest = JSON.parse(await read('package.json'));
  manifest.contributes.configuration = editorSettings(definition);
  const texts = {
    'package.json': JSON.stringify(manifest, null, 2),
    'schema/config.schema.json': withoutSettingLinks(
      JSON.stringify(projectFileSchema(definition), null, 2),
    ),
    'docs/settings.md': withGenerated(
      await read('docs/settings.md'),
      withoutSettingLinks(settingsTables(definition)),
    ),
    'src/config/check-codes.ts': checkCodes,
    'docs/checks.md': withGenerated(
      await read('docs/checks.md'),
      checksTable(checks),
      checks.map((check) => `### ${check.code}\n\n${manualEntry(check)}`).join('\n\n'),
    ),
  };
  const files = new Map();
  for (const [path, text] of Object.entries(texts)) {
    const filepath = join(root, path);
    files.set(path, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}

if (process.argv[1] === script) {
  for (const [path, text] of await generatedFiles()) await writeFile(join(root, path), text);
}
