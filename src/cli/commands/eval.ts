import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Evaluate the expressions in tags on sample data',
  usage: 'FILE [SELECTOR...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('eval is not built yet.')),
});
