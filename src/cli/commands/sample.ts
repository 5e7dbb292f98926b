import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Print a sample of what a struct encodes to',
  usage: 'FILE',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('sample is not built yet.')),
});
