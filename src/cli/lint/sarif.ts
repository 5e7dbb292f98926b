// SARIF 2.1.0, with all that GitHub's code scanning marks as required.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { documentedCodes } from '../../breaking/codes';
import type { CheckText, Severity } from '../../checks/check';
import { silencingOf } from '../../checks/manual';
import { lineHashes } from './fingerprints';
import type { Place, Report, Unchecked } from './report';
import { repositoryPath } from './repository-path';

/** The results for the reports of one file. */
export function sarifResults(reports: readonly Report[], text: string): object[] {
  const hashOf = lineHashes(text);
  return reports.map(({ code, severity, message, related, ...place }) => ({
    ruleId: code,
    level: levelOf(severity),
    // GitHub shows a related location only where the message links to its id.
    message: { text: messageOf(message).text + (related[0] ? '; see [the call](1)' : '') },
    locations: [locationOf(place.file, regionOf(place))],
    ...(related.length > 0 && {
      relatedLocations: related.map((call, at) => ({
        id: at + 1,
        ...locationOf(call.file, regionOf(call)),
        message: messageOf(call.message),
      })),
    }),
    partialFingerprints: { primaryLocationLineHash: hashOf(place.start.line) },
  }));
}

function regionOf({ start, end }: Place): object {
  return {
    startLine: start.line,
    startColumn: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
}

export function sarifLog(results: readonly object[], unchecked: readonly Unchecked[]): unknown {
  const rules = documentedCodes.map(ruleOf);
  const tool = { driver: { name: 'go-struct-tags', version, rules } };
  const invocation = {
    executionSuccessful: unchecked.length === 0,
    toolExecutionNotifications: unchecked.map(({ file, line, message }) => ({
      level: 'error',
      message: messageOf(message),
      locations: file === undefined ? [] : [locationOf(file, { startLine: line })],
    })),
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool, invocations: [invocation], columnKind: 'utf16CodeUnits', results }],
  };
}

function ruleOf(check: CheckText): object {
  const { code, severity, summary, description, example } = check;
  const silencing = `To silence it: ${silencingOf(check)}`;
  const fenced = ['````diff', ...example, '````'].join('\n');
  return {
    id: code,
    shortDescription: { text: summary },
    // GitHub takes no more than this.
    fullDescription: { text: description.slice(0, 1024) },
    help: {
      text: [description, example.join('\n'), silencing].join('\n\n'),
      markdown: [description, fenced, silencing].join('\n\n'),
    },
    defaultConfiguration: { level: levelOf(severity) },
  };
}

const levelOf = (severity: Severity): string => (severity === 'hint' ? 'note' : severity);

/** Braces mark placeholders, and brackets links. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/[[\]](?=.*\]\()|\](?=\()/g, '\\$&') };
}

function locationOf(file: string, region: object): object {
  const path = repositoryPath(file);
  const uri = isAbsolute(path)
    ? pathToFileURL(path).href
    : path.split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
