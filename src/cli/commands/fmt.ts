import { alignTags } from '../../operations/align';
import { sortTags } from '../../operations/sort';
import { defineCommand } from '../command';
import { operate, operationFlags } from '../editing/operate';
import { alignFlags, sortFlags } from '../settings';

export const command = defineCommand({
  summary: 'Sort the pairs of each tag, and align them in columns',
  usage: '[PATH...]',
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
    return operate(paths, flags, [
      ...(both || flags.sort ? [sortTags()] : []),
      ...(both || flags.align ? [alignTags()] : []),
    ]);
  },
});
