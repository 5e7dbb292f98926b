import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Expand the common marshal key into full pairs',
  usage: '[PATH...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('expand is not built yet.')),
});
