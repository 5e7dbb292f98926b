import { version } from '../../package.json';
import { shown, suggestion } from '../text/messages';
import { parseArguments } from './arguments';
import { Failure, reportFailure, UsageError } from './failures';
import { commandHelp, overview } from './help';
import { subcommands } from './subcommands';
import { print, printError } from './terminal';

/** Runs the subcommand that the arguments name. */
export async function run([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    printError(await overview());
    return 2;
  }
  if (/^(--?)?version$/.test(name)) {
    print(`${version}\n`);
    return 0;
  }
  if (/^(-h|(--?)?help)$/.test(name)) {
    if (args[0] !== undefined) return run([args[0], '--help']);
    print(await overview());
    return 0;
  }
  const load = subcommands.get(name);
  if (!load) throw unknownSubcommand(name);
  const { command } = await load();
  try {
    const { operands, flags } = parseArguments(args, command.flags);
    if (!flags.help) return await command.run(operands, flags);
    print(commandHelp(name, command));
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    reportFailure(error);
    printError(`Usage: go-struct-tags ${name} [FLAGS] ${command.usage}\n`);
    printError(`Run "go-struct-tags ${name} --help" for flags and examples.\n`);
    return 2;
  }
}

function unknownSubcommand(name: string): Failure {
  const names = [...subcommands.keys()];
  return new Failure(
    name.startsWith('-')
      ? `A subcommand must come first, not ${shown(name)}. ${suggestion(name, ['--help', '--version', ...names])}`
      : `${shown(name)} is not a subcommand. ${suggestion(name, names)}`,
  );
}
