// The rules that trace a difference to a documented fault of gomodifytags. Each rule undoes one
// fault, and what remains must be equal.
import { isDeepStrictEqual } from 'node:util';
import { lineAt } from './calls.mjs';

const valueOf = (args, flag) =>
  args.includes(flag) ? args[args.lastIndexOf(flag) + 1] : undefined;

/** The names of the faults that make up the whole difference; undefined if they do not. */
export function explainDifference(run) {
  for (const chosen of withEachCandidate(run)) {
    const leaked = withLeakedValue(chosen.args);
    const rest = explainOutput({ ...run, args: leaked.args });
    const faults = rest && [chosen.fault, leaked.fault, ...rest].filter(Boolean);
    if (faults?.length > 0) return faults.join(' + ');
  }
  return undefined;
}

/** The call as it is and, if several structs fit its selection, with the lines of each. */
function* withEachCandidate({ source: { text, structs }, args }) {
  yield { args };
  const [offset, name, field] = ['-offset', '-struct', '-field'].map((flag) => valueOf(args, flag));
  const at = Buffer.from(text).subarray(0, Number(offset)).toString().length;
  const candidates = structs.filter((struct) =>
    offset ? struct.span.start <= at && at <= struct.span.end : name && struct.name === name,
  );
  if (candidates.length < 2) return;
  const fault = 'picks a struct at random';
  for (const struct of candidates) {
    const chosen = field
      ? struct.fields.find(({ names }) => names.some((each) => each.text === field))
      : struct;
    const lines = chosen && `${lineAt(text, chosen.span.start)},${lineAt(text, chosen.span.end)}`;
    if (lines) yield { fault, args: [...args, '-offset=0', '-struct=', '-field=', '-line', lines] };
    else yield { fault, args: [...args, 'lacks the field'] };
  }
}

/** The call that spells out what gomodifytags makes of `a:fixed,b`. */
function withLeakedValue(args) {
  const keys = valueOf(args, '-add-tags') ?? '';
  let fixed = '';
  const leaked = keys
    .split(',')
    .map((key) => (key.includes(':') ? ((fixed = key.slice(key.indexOf(':'))), key) : key + fixed))
    .join(',');
  return leaked === keys
    ? { args }
    : { fault: 'leaks a fixed value', args: args.with(args.indexOf('-add-tags') + 1, leaked) };
}

function explainOutput(run) {
  const { args, expected, ours } = run;
  if (args.includes('lacks the field'))
    return expected.stderr.includes("doesn't have field name") ? [] : undefined;
  const actual = ours(args);
  if (isDeepStrictEqual(actual, expected)) return [];
  if (actual.code !== 0) return undefined;
  if (expected.code !== 0)
    return run.gofmt(run.source.text) === '' ? ['refuses a syntax error'] : undefined;
  return valueOf(args, '-format') === 'json'
    ? explainJson(run, JSON.parse(expected.stdout), JSON.parse(actual.stdout))
    : explainSource(run, expected.stdout.slice(0, -1), actual.stdout.slice(0, -1));
}

/** Code without the blanks and semicolons between its tokens. */
const tokens = (code) => code.replace(/(`[^`\n]*`|"(?:\\.|[^"\\\n])*")|[\s;]+/g, '$1');
const withoutDashComma = (code) => code.replaceAll(':"-,"', ':"-"');
const linesOf = (code) => code.split(/\r?\n/);

function explainSource({ source, gofmt }, expected, actual) {
  if (expected === actual) return [];
  const wasClean = gofmt(source.text) === source.text;
  if (wasClean && gofmt(actual) !== actual) return undefined;
  const [theirs, mine] = wasClean ? [expected, actual] : [gofmt(expected), gofmt(actual)];
  if (theirs === '' || tokens(withoutDashComma(theirs)) !== tokens(withoutDashComma(mine)))
    return undefined;
  if (tokens(theirs) !== tokens(mine)) return ['drops the comma of "-,"'];
  if (!wasClean) return ['reformats other code'];
  // The empty tag that leaves the blank also spreads a one-line struct.
  const spread = linesOf(expected).length > linesOf(actual).length;
  return spread || gofmt(expected) === actual ? ['leaves blanks'] : undefined;
}

/** Our lines must be those of our whole file, which must pass by itself. Then each line is traced. */
function explainJson(run, expected, actual) {
  const { source, args, ours, real } = run;
  const { start, end, lines } = actual;
  if (!isDeepStrictEqual({ ...expected, lines }, actual)) return undefined;
  const asSource = [...args, '-format', 'source'];
  const [theirs, mine] = [real, ours].map((tool) => tool(asSource).stdout.slice(0, -1));
  const old = linesOf(source.text);
  const fits =
    linesOf(mine).length > old.length
      ? tokens(old.toSpliced(start - 1, end - start + 1, ...lines).join('\n')) === tokens(mine)
      : isDeepStrictEqual(lines, linesOf(mine).slice(start - 1, end));
  const inSource = explainSource(run, theirs, mine);
  if (!fits || !inSource || lines.length !== expected.lines.length) return undefined;
  if (inSource.includes('reformats other code')) return inSource;

  const hasBlanks = expected.lines.some((line) => /\S +$|\S  +\/[/*]/.test(line));
  const faults = expected.lines.flatMap((their, i) => {
    const [my, before] = [lines[i], old[start - 1 + i]];
    if (their === my) return [];
    if (hasBlanks && tokens(their) === tokens(my)) return 'leaves blanks';
    if (my === before && [their, my].every(isTopLevelComment)) return 'garbles doc comments';
    // The line after it is left with a wrong indent.
    const indented = tokens(their) === tokens(my) && holdsStruct(old[start - 2 + i]);
    if (holdsStruct(before) || indented) return 'loses a one-line struct';
    return tokens(their) === tokens(withoutDashComma(my)) && my.includes(':"-,"')
      ? 'drops the comma of "-,"'
      : undefined;
  });
  if (!faults.includes(undefined)) return [...new Set(faults)].sort();
  return shiftsLines(source.text, real(args.concat(wholeFile)))
    ? ['shifts lines after a build constraint']
    : undefined;
}

const wholeFile = ['-line=', '-offset=0', '-struct=', '-field=', '-all'];

/** Whether the lines of gomodifytags are out of step already at the build constraint. */
function shiftsLines(text, { stdout }) {
  const head = linesOf(text.slice(0, text.search(/^package /m))).slice(0, -1);
  return (
    head.some((line) => /^\/\/(go:| \+)build /.test(line)) &&
    !isDeepStrictEqual(JSON.parse(stdout).lines.slice(0, head.length), head)
  );
}

const holdsStruct = (line) => /\bstruct ?\{.+\}/.test(line);
const isTopLevelComment = (line) => line === '' || line.startsWith('//');
