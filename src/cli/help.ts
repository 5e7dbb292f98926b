import { helpFlag } from './arguments';
import type { Command, Flag } from './command';
import { subcommandGroups } from './subcommands';
import { paint } from './terminal';

const pageWidth = 80;

const examples: Command['examples'] = [
  ['add json user.go', 'Print user.go with a json tag on each field'],
  ['fmt -w ./...', 'Sort and align the tags of a whole tree'],
  ['lint ./...', 'Find mistakes in tags'],
  ['add --help', "Show a subcommand's flags and examples"],
];

export async function overview(): Promise<string> {
  const groups = Object.entries(subcommandGroups).map(async ([title, group]) => {
    const rows = Object.entries(group).map(async ([name, load]): Promise<Row> => [
      name,
      (await load()).command.summary,
    ]);
    return section(title, table(await Promise.all(rows), 14));
  });
  return page([
    'Add, sort, align, check and explore Go struct tags.',
    section('Usage', ['go-struct-tags SUBCOMMAND [FLAGS] [ARGUMENTS]', 'go-struct-tags --version']),
    ...(await Promise.all(groups)),
    exampleSection(examples),
    'Called with the flags of gomodifytags or motion, it stands in for that tool.',
  ]);
}

export function commandHelp(name: string, command: Command): string {
  const flags = Object.entries({ ...command.flags, ...helpFlag }).map(flagRow);
  return page([
    `${command.summary}.`,
    section('Usage', [`go-struct-tags ${name} [FLAGS] ${command.usage}`]),
    ...(command.details ? [command.details] : []),
    section('Flags', table(flags, Math.max(...flags.map(([left]) => left.length)))),
    exampleSection(command.examples),
  ]);
}

type Row = readonly [left: string, right: string];

function flagRow([name, { short, value, choices, description }]: [string, Flag]): Row {
  const operand = value ?? (choices && name.replace(/.*-/, '').toUpperCase());
  return [
    `${short ? `-${short},` : '   '} --${name}${operand ? ` ${operand}` : ''}`,
    choices ? `${description}: ${choices.join(', ')}` : description,
  ];
}

function exampleSection(list: Command['examples']): string {
  const lines = list.flatMap(([call, effect]) => [
    paint('dim', `# ${effect}`),
    call.includes('go-struct-tags ') ? call : `go-struct-tags ${call}`,
  ]);
  return section('Examples', lines);
}

function table(rows: readonly Row[], width: number): string[] {
  const line = new RegExp(`\\S.{0,${Math.max(30, pageWidth - width - 5)}}(?= |$)|\\S+`, 'g');
  return rows.flatMap(([left, right]) =>
    (right.match(line) ?? ['']).map((part, i) => `${(i === 0 ? left : '').padEnd(width)}  ${part}`),
  );
}

function section(title: string, lines: readonly string[]): string {
  return [paint('bold', `${title}:`), ...lines].join('\n  ');
}

function page(parts: readonly string[]): string {
  return `${parts.join('\n\n')}\n`;
}
