import * as vscode from 'vscode';
import { diagnosticSource, type Diagnostic } from '../service/findings/diagnostic';
import { once } from '../util/once';
import { linkToCheck } from './check-pages';
import { uriOf } from './file-system';
import { toRange } from './ranges';

export const diagnosticCollection = once(() =>
  vscode.languages.createDiagnosticCollection(diagnosticSource),
);

const severities = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

/** `near` is any URI in the diagnostic's file system. */
export function diagnosticOf(
  { range, message, severity, code, related }: Diagnostic,
  near: vscode.Uri,
): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(toRange(range), message, severities[severity]);
  diagnostic.source = diagnosticSource;
  diagnostic.code = { value: code, target: linkToCheck(code) };
  diagnostic.relatedInformation = related?.map((call) => ({
    location: new vscode.Location(uriOf(call.path, near), toRange(call.range)),
    message: call.message,
  }));
  return diagnostic;
}
