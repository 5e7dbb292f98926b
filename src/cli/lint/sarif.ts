import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { checkCodes } from '../../config/check-codes';
import { withSlashes } from '../files/paths';
import type { Report } from './report';

/** SARIF 2.1.0, as code scanning services take it. */
export function sarifLog(reports: readonly Report[]): unknown {
  const rules = Object.entries(checkCodes).map(([id, text]) => ({
    id,
    shortDescription: { text },
  }));
  const results = reports.map(({ file, code, severity, message, start, end }) => ({
    ruleId: code,
    level: severity === 'hint' ? 'note' : severity,
    // Braces mark placeholders, and brackets links.
    message: {
      text: message.replace(/[{}]/g, '$&$&').replace(/[[\]](?=.*\]\()|\](?=\()/g, '\\$&'),
    },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: {
            startLine: start.line,
            startColumn: start.column,
            endLine: end.line,
            endColumn: end.column,
          },
        },
      },
    ],
  }));
  const tool = { driver: { name: 'go-struct-tags', version, rules } };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, columnKind: 'utf16CodeUnits', results }],
  };
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return withSlashes(path).replace(/^\.\//, '').split('/').map(encodeURIComponent).join('/');
}
