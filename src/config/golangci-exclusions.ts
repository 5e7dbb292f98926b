import { items, member, strings } from './golangci-values';

/** Whether golangci-lint drops all of a linter's findings in a file, by its relative path. */
export async function exclusionsOf(
  config: unknown,
  linter: string,
): Promise<(path: string) => boolean> {
  const patterns = (...path: string[]): string[] => strings(items(member(config, ...path)));
  const rules = [
    ...items(member(config, 'linters', 'exclusions', 'rules')),
    ...items(member(config, 'issues', 'exclude-rules')),
  ].filter(
    // A rule with `text` or `source` drops only some findings.
    (rule) =>
      strings(member(rule, 'linters')).includes(linter) &&
      !member(rule, 'text') &&
      !member(rule, 'source'),
  );
  const ofRules = (name: string): string[] => strings(rules.map((rule) => member(rule, name)));
  const files = [
    ...ofRules('path'),
    ...patterns('linters', 'exclusions', 'paths'),
    ...patterns('issues', 'exclude-files'),
    ...patterns('run', 'skip-files'),
  ];
  const folders = [...patterns('issues', 'exclude-dirs'), ...patterns('run', 'skip-dirs')];
  const exceptions = ofRules('path-except');
  if (files.length + folders.length + exceptions.length === 0) return () => false;

  // These are Go's regular expressions, and they come from the workspace: match in linear time.
  const { RE2JS } = await import('re2js');
  const compile = (sources: string[]): ((text: string) => boolean)[] =>
    sources.flatMap((source) => {
      try {
        const pattern = RE2JS.compile(source);
        return (text: string) => pattern.matcher(text).find();
      } catch {
        return []; // golangci-lint refuses to start on these, and says why.
      }
    });
  const [file, folder, exception] = [compile(files), compile(folders), compile(exceptions)];
  return (path) =>
    file.some((matches) => matches(path)) ||
    folder.some((matches) => matches(path.slice(0, Math.max(0, path.lastIndexOf('/'))))) ||
    exception.some((matches) => !matches(path));
}
