import type * as vscode from 'vscode';
import { registerCompletion } from './completion';
import { registerDefinition } from './definition';
import { registerHover } from './hover';
import { registerLightBulb } from './light-bulb';
import { suggestOnLetters } from './typing';

export function registerAssist(): vscode.Disposable[] {
  return [
    registerCompletion(),
    ...suggestOnLetters(),
    registerHover(),
    registerDefinition(),
    ...registerLightBulb(),
  ];
}
