import { defaultOptions, type Options } from '../config/options';
import type { Context } from '../context';
import { memoryFileSystem } from './memory-file-system';
import { Workspace } from './workspace';

/** The context of a text that lies on no disk. `siblings` are the texts beside it, by path. */
export function contextOfText(
  text: string,
  options: Options = defaultOptions,
  siblings: ReadonlyMap<string, string> = new Map(),
  path = '/<text>.go',
): Context {
  const workspace = new Workspace({ fileSystem: memoryFileSystem(siblings) });
  workspace.setText(path, () => text);
  return workspace.contextOf(path, options);
}
