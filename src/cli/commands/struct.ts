import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Turn JSON into a Go struct',
  usage: '[FILE]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('struct is not built yet.')),
});
