/** A switch, unless it has a `value` or `choices`. */
export interface Flag {
  /** A short phrase for `--help`, with a capital and no full stop. */
  readonly description: string;
  readonly short?: string;
  /** How `--help` names the value, such as `NAME`. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The value is a comma list, and the flag may be repeated. */
  readonly list?: true;
}

/** By long name, without the dashes. */
export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F> = F extends { list: true }
  ? string[]
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { value: string }
      ? string
      : boolean;

/** A flag that was not given is absent. */
export type FlagValues<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> };

export interface Command<F extends Flags = Flags> {
  /** One line for the list of subcommands, with a capital and no full stop. */
  readonly summary: string;
  /** What follows the subcommand's name, such as `KEYS [PATH...]`. */
  readonly usage: string;
  /** More for its `--help`, wrapped at 80 columns. */
  readonly details?: string;
  readonly flags: F;
  /** Each is the arguments after `go-struct-tags`, and what they do. */
  readonly examples: readonly (readonly [call: string, effect: string])[];
  /** Gives 0, or 1 for "no": something would change, or was found. For 2, see `Failure`. */
  run(operands: string[], flags: FlagValues<F>): Promise<number>;
}

/** Gives `run` the types of the flags. */
export function defineCommand<const F extends Flags>(command: Command<F>): Command {
  return command;
}
