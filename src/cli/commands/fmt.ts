import type { Options } from '../../config/options';
import { alignTags } from '../../operations/align';
import { sortTags } from '../../operations/sort';
import { defineCommand } from '../command';
import { operate, operationFlags } from '../editing/operate';
import { alignFlags, sortFlags } from '../settings';

export const command = defineCommand({
  summary: 'Sort the pairs of each tag, and align them in columns',
  usage: '[PATH...]',
  details: `Where golangci-lint checks the layout of tags, the files of a folder that it
leaves out are left out here too.`,
  flags: {
    sort: { description: 'Only sort' },
    align: { description: 'Only align' },
    ...sortFlags,
    ...alignFlags,
    ...operationFlags,
  },
  examples: [
    ['fmt -w ./...', 'Sort and align a whole tree'],
    ['fmt --check -d ./...', 'Fail, with a diff, if anything is out of place'],
    ['fmt --sort --sort-priority json,yaml user.go', 'Print the file with json and yaml first'],
    ['fmt --stdin-path api/user.go < api/user.go', "Filter an editor's text"],
  ],
  run(paths, flags) {
    const both = !flags.sort && !flags.align;
    const leavesOut = ({ layoutLinters }: Options): boolean => layoutLinters?.length === 0;
    return operate(paths, { ...flags, leavesOut }, [
      ...(both || flags.sort ? [sortTags()] : []),
      ...(both || flags.align ? [alignTags()] : []),
    ]);
  },
});
