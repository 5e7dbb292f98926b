import { findingsOnce } from '../../checks/findings';
import { fixAll } from '../../checks/fixing/fix-all';
import type { Context } from '../../context';
import { withParserIfNeeded } from '../../go/parser';
import { counted } from '../../text/messages';
import { defineCommand } from '../command';
import { reportNotes } from '../editing/edit-files';
import { reportFailure, UsageError } from '../failures';
import { forEachGoFile, isStdin, pathFlags } from '../files/go-files';
import { reportMissingModules } from '../files/workspace';
import { rewrite } from '../files/write';
import { explanation } from '../lint/explain';
import { formats } from '../lint/formats';
import { reportsOf, uncheckedSoFar, type Format } from '../lint/report';
import { summarize } from '../progress';
import { outputClosed, print } from '../terminal';

export const command = defineCommand({
  summary: 'Find mistakes in tags, and fix them',
  usage: '[PATH...]',
  details: `Exits 1 on any error or warning; hints do not count. Generated files are never
checked. The comment //gostructtags:ignore [CODES] silences a field or a struct,
and //gostructtags:ignore-file [CODES] a file.`,
  flags: {
    fix: { description: 'Repair syntax, stray spaces and misspelt options; report the rest' },
    format: {
      choices: ['text', 'json', 'sarif', 'github'],
      description: 'How findings are printed',
    },
    'new-from': {
      value: 'REV',
      description: 'Report only the findings that this git revision did not have',
    },
    explain: { value: 'CODE', description: 'Say what a check finds and why it matters, and exit' },
    'stdin-path': pathFlags['stdin-path'],
  },
  examples: [
    ['lint ./...', 'Check this whole tree'],
    ['lint --fix api', 'Apply the safe fixes, and report what is left'],
    ['lint --new-from origin/main... ./...', 'Report only what this branch has added'],
    ['lint --explain dash-name', 'Read about a finding, with an example'],
    ['lint --format github ./...', 'Annotate a pull request in GitHub Actions'],
  ],
  async run(paths, flags) {
    if (flags.explain !== undefined) {
      if (paths.length > 0 || flags.fix)
        throw new UsageError('--explain checks and fixes no files.');
      print(explanation(flags.explain));
      return 0;
    }
    if (flags.fix && isStdin(paths))
      throw new UsageError('--fix needs a file or a folder to write to.');
    const revision = flags['new-from'];
    if (flags.fix && revision !== undefined)
      throw new UsageError('--fix repairs old findings too, so it does not go with --new-from.');
    const baseline =
      revision === undefined
        ? undefined
        : await (await import('../lint/baseline')).newFindingsSince(revision, paths);
    const format: Format = formats[flags.format ?? 'text']();
    const counts = { error: 0, warning: 0, hint: 0, fixed: 0, old: 0 };
    const until = (): boolean => outputClosed() && !flags.fix;
    const reading = { ...flags, until, startsParser: !flags.fix && !baseline };

    const files = await forEachGoFile(paths, reading, async (read) => {
      const context = flags.fix ? fixFile(read) : read;
      if (context !== read) counts.fixed++;
      const all = await withParserIfNeeded(() => findingsOnce(context));
      const findings = baseline ? await baseline(context, all) : all;
      counts.old += all.length - findings.length;
      for (const { severity } of findings) counts[severity]++;
      format.add(reportsOf(context.file, findings), context.file.text);
    }).catch((error: unknown) => {
      // Standard input that cannot be read must show in the format too.
      if (error instanceof UsageError) throw error;
      reportFailure(error);
      return 0;
    });
    format.finish(uncheckedSoFar());
    reportMissingModules();

    const found = (['error', 'warning', 'hint'] as const).map((kind) =>
      counted(counts[kind], kind),
    );
    const fixed = flags.fix ? `; ${counts.fixed} changed` : '';
    const old = baseline ? `; ${counted(counts.old, 'older finding')} left out` : '';
    if (!until())
      summarize(files, `${found.join(', ')} in ${counted(files, 'file')}${fixed}${old}.`);
    return counts.error + counts.warning > 0 ? 1 : 0;
  },
});

/** Gives the context of the file as it is afterwards. */
function fixFile(context: Context): Context {
  const { edits, notes, after } = fixAll(context);
  reportNotes(context, notes);
  if (edits.length === 0) return context;
  rewrite(context, after.file.text);
  return after;
}
