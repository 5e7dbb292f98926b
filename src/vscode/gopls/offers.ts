// Two changes to gopls's settings that we offer, and make only if the user agrees.
import * as vscode from 'vscode';
import { goplsTagAnalyses } from '../../service/findings/gopls';
import { onDidYieldToGopls } from '../host';
import { warn } from '../prompt/messages';
import { allServices, goDocuments } from '../services';
import { causeOf } from '../../text/messages';
import { canSetGoplsOptions, goplsOption, setInGoplsOption } from './settings';

interface Offer {
  /** The key under which we remember that it was answered. */
  readonly id: string;
  readonly message: string;
  readonly button: string;
  accept(): Promise<void>;
}

const colours: Offer = {
  id: 'offeredGoplsRemedy',
  message:
    "gopls's semantic tokens paint each struct tag as one plain string. Leave strings to the theme, so that tags are coloured?",
  button: 'Colour Tags',
  async accept() {
    await setInGoplsOption('ui.semanticTokenTypes', { string: false });
    // gopls takes a moment to read its settings, and tells nobody when it has.
    for (const delay of [500, 2000, 8000]) setTimeout(askForSemanticTokensAgain, delay);
  },
};

const findings: Offer = {
  id: 'offeredToReplaceGoplsAnalyses',
  message: `gopls reports some of the same mistakes in tags as Go Struct Tags, whose messages say more and do not blink as you type. Turn off gopls's tag analyses (${goplsTagAnalyses.join(', ')})?`,
  button: 'Use Go Struct Tags',
  accept: () =>
    setInGoplsOption(
      'ui.diagnostic.analyses',
      Object.fromEntries(goplsTagAnalyses.map((name) => [name, false])),
    ),
};

export function registerGoplsOffers(state: vscode.Memento): vscode.Disposable[] {
  const shown = new Set<Offer>();
  async function make(offer: Offer): Promise<void> {
    if (shown.has(offer) || state.get(offer.id) || !canSetGoplsOptions()) return;
    shown.add(offer);
    const answer = await vscode.window.showInformationMessage(offer.message, offer.button, 'No');
    // Only now: an offer that slid away unseen is made again in the next window.
    await state.update(offer.id, true);
    if (answer !== offer.button) return;
    await offer.accept().catch((error: unknown) => warn(causeOf(error)));
  }

  if (goplsHidesColours()) void make(colours);
  return [
    onDidYieldToGopls(() => void make(findings)),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (!event.affectsConfiguration('gopls')) return;
      for (const { checker } of allServices()) checker.noteGoplsSettings();
      if (goplsHidesColours()) void make(colours);
    }),
  ];
}

function goplsHidesColours(): boolean {
  const types = goplsOption('ui.semanticTokenTypes') as { string?: boolean } | undefined;
  return (
    goplsOption('ui.semanticTokens') === true &&
    types?.string !== false &&
    goplsOption('ui.noSemanticString') !== true
  );
}

/** VS Code asks all providers anew whenever one comes or goes. */
function askForSemanticTokensAgain(): void {
  vscode.languages
    .registerDocumentSemanticTokensProvider(
      goDocuments,
      { provideDocumentSemanticTokens: () => undefined },
      new vscode.SemanticTokensLegend([]),
    )
    .dispose();
}
