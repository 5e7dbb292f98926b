import * as vscode from 'vscode';
import type { Finding } from '../../checks/check';
import { rangeOf } from '../ranges';

export const source = 'go-struct-tags';

const severities = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function diagnosticOf(document: vscode.TextDocument, finding: Finding): vscode.Diagnostic {
  const { span, message, severity, code } = finding;
  const diagnostic = new vscode.Diagnostic(rangeOf(document, span), message, severities[severity]);
  diagnostic.source = source;
  diagnostic.code = code;
  return diagnostic;
}
