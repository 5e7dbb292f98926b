import { acceptDirective } from '../../breaking/accept';
import { isBreaking, messageOf, wireChangesIn, type WireChange } from '../../breaking/changes';
import { nodeGit } from '../../node/git/baseline';
import { nodeMachine } from '../../node/machine';
import { counted } from '../../text/messages';
import { UserError } from '../../util/errors';
import { isWithin } from '../../util/paths';
import { untilLoaded } from '../../workspace/loading';
import { defineCommand } from '../command';
import { reportFailure, UsageError } from '../failures';
import { optionsFor } from '../files/config';
import { forEachGoFile } from '../files/go-files';
import { folderOfFirst, shownPath } from '../files/paths';
import { reportMissingModules } from '../files/workspace';
import { changelog, type ChangedFile } from '../lint/changelog';
import { formats } from '../lint/formats';
import { reportsOf, uncheckedSoFar } from '../lint/report';
import { summarize } from '../progress';
import { print } from '../terminal';

export const command = defineCommand({
  summary: 'Find changes that break JSON, config, environment or columns',
  usage: '[PATH...]',
  details: `Compares the working tree with a git revision; with no PATH, all of this folder.
Exits 1 on any error or warning. To accept one change, put the comment that its
message ends with on the field or the struct, with your reason.`,
  flags: {
    against: {
      value: 'REV',
      description: 'The revision; by default the merge base with the default branch',
    },
    format: {
      choices: ['text', 'json', 'sarif', 'github', 'markdown'],
      description: 'How findings are printed; markdown is a changelog of the wire',
    },
  },
  examples: [
    ['breaking', 'Check what this branch has changed'],
    ['breaking --against v1.4.0 api', 'Check one folder against a release'],
    ['breaking --format markdown', 'Describe the changes for a pull request'],
  ],
  async run(given, flags) {
    if (given.includes('-')) throw new UsageError('breaking compares files, not standard input.');
    const paths = given.length > 0 ? given : ['.'];
    const format = flags.format === 'markdown' ? undefined : formats[flags.format ?? 'text']();
    const changed: ChangedFile[] = [];
    const counts = { error: 0, warning: 0, hint: 0 };

    const folder = folderOfFirst(paths);
    const set = (await optionsFor(`${folder}/any.go`))['breaking.baseline'];
    const name = flags.against ?? (set === '' || set === 'off' ? undefined : set);
    const git = nodeGit(nodeMachine());
    const revision = await git.findRevision(folder, name).catch((error: unknown) => {
      reportFailure(error);
      format?.finish(uncheckedSoFar());
    });
    if (!revision) return 2;
    const { root } = revision;
    const baseline = await git.openBaseline(revision);

    const files = await forEachGoFile(paths, {}, async (context) => {
      const { file } = context;
      if (!isWithin(file.path, root))
        throw new UserError(`It lies outside the repository ${root}.`);
      const changes = await untilLoaded(() => [...wireChangesIn(context, baseline)].flat());
      const findings = changes.filter(isBreaking).map((change) => ({
        ...change,
        message: messageOf(change) + howToAccept(change),
      }));
      for (const { severity } of findings) counts[severity]++;
      if (format) format.add(reportsOf(file, findings), file.text);
      else if (changes.length > 0) changed.push({ path: shownPath(file.path), changes });
    });
    if (format) format.finish(uncheckedSoFar());
    else print(changelog(revision.name, changed, uncheckedSoFar()));
    reportMissingModules();

    const found = `${counted(counts.error, 'error')}, ${counted(counts.warning, 'warning')}`;
    summarize(files, `${found} since ${revision.name}.`);
    return counts.error + counts.warning > 0 ? 1 : 0;
  },
});

function howToAccept({ id, reason }: WireChange): string {
  return reason === undefined ? `; if that is meant: ${acceptDirective} ${id} REASON` : '';
}
