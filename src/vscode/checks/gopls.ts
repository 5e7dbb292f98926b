// gopls and the Go extension pass on what go vet, staticcheck and modernize say about tags.
import * as vscode from 'vscode';
import type { CheckCode } from '../../config/check-codes';
import { source } from './diagnostic';

/** Their messages, and our codes for the same fault. */
const sameFaults: readonly [RegExp, ...CheckCode[]][] = [
  [/StructTag\.Get: (bad syntax|key:"value" pairs)|^unparseable struct tag/, 'malformed-tag'],
  [/StructTag\.Get: suspicious space/, 'stray-space', 'invalid-name'],
  [/^struct field \S+ repeats \w+ (attribute )?tag/, 'duplicate-name'],
  [
    /^(struct field \S+ has \w+ tag but is not exported|unexported struct field)/,
    'unexported-field',
  ],
  [/^duplicate struct tag/, 'repeated-key'],
  [
    /^(unknown (JSON|XML) option|invalid appearance of)/,
    'unknown-option',
    'mistyped-option',
    'stray-space',
  ],
  [/^duplicate (appearance of|(JSON|XML) option)/, 'repeated-option'],
  [/^malformed `json` tag/, 'stray-comma', 'stray-space', 'invalid-name'],
  [
    /^invalid XML tag|^XML options .* are mutually exclusive/,
    'conflicting-options',
    'invalid-name',
    'unknown-option',
    'mistyped-option',
    'repeated-option',
  ],
  [/^invalid JSON field name/, 'invalid-name'],
  [/^the JSON string option only applies|^invalid appearance of `string`/, 'option-type'],
  [/^should encoding\/json ignore this field/, 'dash-name'],
  [/^Omitempty has no effect/, 'never-omitted'],
];

/** The faults that other extensions show in a document, each as its line and our code. */
export function faultsShownByOthers(uri: vscode.Uri): Set<string> {
  const faults = new Set<string>();
  for (const other of vscode.languages.getDiagnostics(uri)) {
    if (other.source === source) continue;
    for (const [message, ...codes] of sameFaults) {
      if (!message.test(other.message)) continue;
      for (const code of codes) faults.add(`${other.range.start.line} ${code}`);
    }
  }
  return faults;
}

export function isShown({ range, code }: vscode.Diagnostic, faults: ReadonlySet<string>): boolean {
  return faults.has(`${range.start.line} ${code as string}`);
}
