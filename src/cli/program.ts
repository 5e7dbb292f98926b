import { parse } from 'node:path';
import { reportFailure } from './failures';

interface Program {
  readonly run: (args: string[]) => Promise<number>;
}

const gomodifytagsFlag =
  /^--?(file|modified|w|quiet|format|line|offset|struct|field|all|(add|remove|clear)-(tags|options)|override|skip-unexported|transform|template|sort)(=|$)/;

/** The command also stands in for two older tools, known by their names or their flags. */
function programFor(calledAs: string, args: readonly string[]): Promise<Program> {
  const [first = ''] = args;
  const hasMode = first.startsWith('-') && args.some((arg) => /^--?mode(=|$)/.test(arg));
  if (calledAs === 'gomodifytags') return import('./gomodifytags');
  if (calledAs === 'motion' || hasMode) return import('./motion');
  return gomodifytagsFlag.test(first) ? import('./gomodifytags') : import('./dispatch');
}

async function main([, script = '', ...args]: string[]): Promise<void> {
  const { run } = await programFor(parse(script).name, args);
  const code = await run(args);
  // A failure that was reported on the way outranks the subcommand's own result.
  process.exitCode ??= code;
}

main(process.argv).catch(reportFailure);
