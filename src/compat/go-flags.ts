import { goQuote } from '../tag/go-quote';

/** A flag. The type of its default makes it a string, an integer or a boolean. */
export interface Flag {
  readonly default: string | number | boolean;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

type Widened<T> = T extends string ? string : T extends number ? number : boolean;
export type FlagValues<F extends Flags> = {
  readonly [Name in keyof F]: Widened<F[Name]['default']>;
};

/**
 * A Go program answers `help` with its usage and exit code 0, and `error` with the message, its
 * usage and exit code 2. It writes both to standard error.
 */
export type ParsedFlags<F extends Flags> =
  | {
      readonly kind: 'values';
      readonly values: FlagValues<F>;
      /** The flags that were on the command line. */
      readonly given: ReadonlySet<keyof F>;
      /** What follows the flags. */
      readonly rest: readonly string[];
    }
  | { readonly kind: 'help' }
  | { readonly kind: 'error'; readonly message: string };

/** Reads arguments as Go's flag package does, with its error messages. */
export function parseFlags<F extends Flags>(flags: F, args: readonly string[]): ParsedFlags<F> {
  const values = new Map(Object.entries(flags).map(([name, flag]) => [name, flag.default]));
  const given = new Set<string>();
  const error = (message: string): ParsedFlags<F> => ({ kind: 'error', message });

  let next = 0;
  while (/^-./s.test(args[next] ?? '')) {
    const arg = args[next++]!;
    if (arg === '--') break;
    const [, name, attached] = /^--?([^-=][^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) return error(`bad flag syntax: ${arg}`);

    const type = typeof values.get(name);
    if (type === 'undefined') {
      if (name === 'h' || name === 'help') return { kind: 'help' };
      return error(`flag provided but not defined: -${name}`);
    }
    const text = attached ?? (type === 'boolean' ? 'true' : args[next++]);
    if (text === undefined) return error(`flag needs an argument: -${name}`);

    const value = type === 'boolean' ? readBoolean(text) : type === 'number' ? readInt(text) : text;
    if (typeof value === 'object') {
      const what =
        type === 'boolean'
          ? `boolean value ${goQuote(text)} for`
          : `value ${goQuote(text)} for flag`;
      return error(`invalid ${what} -${name}: ${value.fault}`);
    }
    values.set(name, value);
    given.add(name);
  }
  return {
    kind: 'values',
    values: Object.fromEntries(values) as FlagValues<F>,
    given,
    rest: args.slice(next),
  };
}

interface Fault {
  readonly fault: string;
}

function readBoolean(text: string): boolean | Fault {
  if (/^(?:1|t|T|true|True|TRUE)$/.test(text)) return true;
  return /^(?:0|f|F|false|False|FALSE)$/.test(text) ? false : { fault: 'parse error' };
}

const integer =
  /^([+-]?)(0x(?:_?[\da-f])+|0b(?:_?[01])+|0o(?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i;

/** A 64-bit integer in any of Go's spellings: `-12`, `0x1F`, `0b11`, `017`, `1_000`. */
function readInt(text: string): number | Fault {
  const [, sign, digits] = integer.exec(text) ?? [];
  if (digits === undefined) return { fault: 'parse error' };
  const size = BigInt(digits.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
  const value = sign === '-' ? -size : size;
  return BigInt.asIntN(64, value) === value ? Number(value) : { fault: 'value out of range' };
}

/** The usage text, laid out as Go's flag package does it. */
export function flagUsage(program: string, flags: Flags): string {
  const entries = Object.keys(flags)
    .sort()
    .map((name) => {
      const { default: value, help } = flags[name]!;
      const type = typeof value === 'string' ? ' string' : typeof value === 'number' ? ' int' : '';
      const head = `  -${name}${type}`;
      const shown = typeof value === 'string' ? goQuote(value) : String(value);
      const text = help.replaceAll('\n', '\n    \t') + (value ? ` (default ${shown})` : '');
      return `${head}${head.length <= 4 ? '' : '\n    '}\t${text}\n`;
    });
  return `Usage of ${program}:\n${entries.join('')}`;
}
