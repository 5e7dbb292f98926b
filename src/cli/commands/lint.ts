import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Find mistakes in tags, and fix them',
  usage: '[PATH...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('lint is not built yet.')),
});
