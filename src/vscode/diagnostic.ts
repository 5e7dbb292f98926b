import * as vscode from 'vscode';
import { diagnosticSource, type Diagnostic } from '../service/findings/diagnostic';
import { once } from '../util/once';
import { toRange } from './ranges';

export const diagnosticCollection = once(() =>
  vscode.languages.createDiagnosticCollection(diagnosticSource),
);

const severities = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function diagnosticOf({ range, message, severity, code }: Diagnostic): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(toRange(range), message, severities[severity]);
  diagnostic.source = diagnosticSource;
  diagnostic.code = code;
  return diagnostic;
}
