import { defineCommand } from '../command';
import { UsageError } from '../failures';

export const command = defineCommand({
  summary: 'Run the language server, for Neovim, Helix and others',
  usage: '',
  details: `An editor starts it beside gopls, and speaks to it on standard input and output.
It reads .go-struct-tags.json, and the editor's settings under "goStructTags".`,
  flags: { stdio: { description: 'Changes nothing, but some editors pass it' } },
  examples: [['lsp', 'The command to put in the settings of an editor']],
  async run(operands) {
    if (operands.length > 0) throw new UsageError('The server takes no paths.');
    const { serve } = await import('../../lsp/server');
    await serve();
    return 0;
  },
});
