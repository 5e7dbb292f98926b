import { defineCommand } from '../command';
import { Failure } from '../failures';

export const command = defineCommand({
  summary: 'Name the function that holds a position',
  usage: '[FILE:LINE[:COL]...]',
  flags: {},
  examples: [],
  run: () => Promise.reject(new Failure('where is not built yet.')),
});
