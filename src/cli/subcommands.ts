import type { Command } from './command';

type Load = () => Promise<{ readonly command: Command }>;

/** In the order and groups of `--help`. A run loads only its own. */
export const subcommandGroups: Readonly<Record<string, Readonly<Record<string, Load>>>> = {
  'Change tags': {
    add: () => import('./commands/add'),
    remove: () => import('./commands/remove'),
    fmt: () => import('./commands/fmt'),
    'add-options': () => import('./commands/add-options'),
    'remove-options': () => import('./commands/remove-options'),
    'clear-options': () => import('./commands/clear-options'),
    case: () => import('./commands/case'),
    copy: () => import('./commands/copy'),
    expand: () => import('./commands/expand'),
    collapse: () => import('./commands/collapse'),
  },
  'Check and explore': {
    lint: () => import('./commands/lint'),
    breaking: () => import('./commands/breaking'),
    inspect: () => import('./commands/inspect'),
    sample: () => import('./commands/sample'),
    schema: () => import('./commands/schema'),
    struct: () => import('./commands/struct'),
    eval: () => import('./commands/eval'),
    where: () => import('./commands/where'),
    config: () => import('./commands/config'),
    lsp: () => import('./commands/lsp'),
  },
};

export const subcommands = new Map(Object.values(subcommandGroups).flatMap(Object.entries<Load>));
