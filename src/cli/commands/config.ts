import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describeConfig } from '../../config/describe';
import { describeProblem } from '../../config/problems';
import { defineCommand } from '../command';
import { UsageError } from '../failures';
import { configFor } from '../files/config';
import { withoutEllipsis } from '../files/paths';
import { isOneFile } from '../files/targets';
import { settingFlags, settingsInFlags } from '../settings';
import { print, warn } from '../terminal';

export const command = defineCommand({
  summary: 'Show the settings of a file, and where each came from',
  usage: '[PATH]',
  details: `Strongest first: flags, the nearest .go-struct-tags.json, golangci-lint's
config, the defaults. A folder stands for a Go file in it, and no PATH for the
current folder. A mistake in the flags or the project file gives exit code 2.`,
  flags: settingFlags,
  examples: [['config api/user.go', 'See why a file is treated as it is']],
  async run([argument = '.', ...more], flags) {
    if (more.length > 0) throw new UsageError('Name one file or folder.');
    const path = withoutEllipsis(argument);
    if (!existsSync(path))
      warn(`${path}: There is no such file. These settings would apply to it.`);
    const file = isOneFile([path]) ? path : join(path, '*.go');
    const config = await configFor(file, settingsInFlags(flags));
    print(describeConfig({ ...config, problems: [] }));
    for (const problem of config.problems) warn(describeProblem(problem));
    return config.problems.every(({ isNote }) => isNote) ? 0 : 2;
  },
});
