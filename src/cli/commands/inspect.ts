import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'List fields with their types and tags',
  usage: '[PATH...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('inspect is not built yet.')),
});
