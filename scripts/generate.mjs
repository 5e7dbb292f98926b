// Writes what derives from src/config/definition.ts: the settings in package.json, the project
// file's schema, and the tables in docs/settings.md.
import { build } from 'esbuild';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const script = fileURLToPath(import.meta.url);
const root = join(script, '../..');
const prefix = 'goStructTags.';

async function loadDefinition() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'src/config/definition.ts')],
    bundle: true,
    format: 'esm',
    write: false,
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

/** The text that each generated file should have, by its path from the project's root. */
export async function generatedFiles() {
  const definition = await loadDefinition();
  const read = (path) => readFile(join(root, path), 'utf8');
  const manifest = JSON.parse(await read('package.json'));
  manifest.contributes.configuration = editorSettings(definition);
  const texts = {
    'package.json': JSON.stringify(manifest, null, 2),
    'schema/config.schema.json': withoutSettingLinks(
      JSON.stringify(projectFileSchema(definition), null, 2),
    ),
    'docs/settings.md': (await read('docs/settings.md')).replace(
      /(?<=<!-- generated: .* -->\n)[^]*(?=<!-- end of generated -->)/,
      () => `\n${withoutSettingLinks(settingsTables(definition))}\n\n`,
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
