import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Collapse pairs into the common marshal key',
  usage: '[PATH...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('collapse is not built yet.')),
});
