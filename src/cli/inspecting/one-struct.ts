import type { Context } from '../../context';
import { declarationAt } from '../../go/file';
import type { Struct } from '../../go/model';
import { allStructs, structsOf } from '../../go/structs';
import { describeStruct } from '../../navigation/describe';
import { structsNamed } from '../../navigation/structs-named';
import { lineStarts, positionAt } from '../../text/lines';
import { shown, suggestion } from '../../text/messages';
import type { Flags, FlagValues } from '../command';
import { Failure, UsageError } from '../failures';
import { pathFlags, readGoFile } from '../files/go-files';
import { shownPath } from '../files/paths';

/** The flags of the subcommands that are about one struct. */
export const structFlags = {
  struct: { value: 'NAME', description: 'The struct, unless the file has only one' },
  'stdin-path': pathFlags['stdin-path'],
} as const satisfies Flags;

/** Reads FILE, or standard input for `-`, and finds the struct that `--struct` names. */
export async function readStruct(
  path: string | undefined,
  flags: FlagValues<typeof structFlags>,
): Promise<{ context: Context; struct: Struct }> {
  if (path === undefined) throw new UsageError('FILE is missing.');
  const context = await readGoFile(path, flags);
  const { file } = context;
  const place = shownPath(file.path);
  const name = flags.struct;
  const found =
    name === undefined ? file.declarations.flatMap(structsOf) : structsNamed(file, name);
  // A type of the package comes before one of that name in a function.
  const ofPackage = found.filter(({ span }) => declarationAt(file, span.start)?.kind === 'type');
  const [struct, second] = ofPackage.length > 0 ? ofPackage : found;
  if (struct && !second) return { context, struct };

  const names = [...new Set(allStructs(file).map((each) => describeStruct(file, each)))];
  const some = names.length > 20 ? `${names.slice(0, 20).join(', ')} and more` : names.join(', ');
  if (names.length === 0) throw new Failure('The file has no structs.', place);
  if (name === undefined) throw new UsageError(`Choose a struct with --struct: ${some}.`, place);
  if (!second) {
    const hint = suggestion(name, names);
    throw new Failure(
      `There is no struct ${shown(name)}. ${hint.startsWith('Did') ? hint : `The file has ${some}.`}`,
      place,
    );
  }
  const { line } = positionAt(lineStarts(file.text), second.span.start);
  throw new Failure(`This is a second struct called ${shown(name)}.`, `${place}:${line}`);
}
