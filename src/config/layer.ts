import { printable, shortened, suggestion } from '../text/messages';
import { settings } from './definition';
import type { Options, SettingName } from './options';
import type { ConfigProblem } from './problems';
import { isObject, validate, type Path, type Report } from './validate';

/** The valid settings from one source, and what was wrong with the others. */
export interface Layer {
  readonly source: string;
  readonly values: Partial<Options>;
  readonly problems: readonly ConfigProblem[];
}

export const settingPrefix = 'goStructTags.';

export const settingNames = Object.keys(settings) as readonly SettingName[];

/**
 * Makes a layer of untrusted flags, command arguments or settings, keyed by setting name.
 * `spell` gives a setting's name as the user wrote it (`--transform`), for messages.
 */
export function readLayer(
  source: string,
  written: unknown,
  spell: (name: string) => string = (name) => name,
): Layer {
  const problems: ConfigProblem[] = [];
  const values = readSettings(written, [], ([name, ...rest], complaint) => {
    const path = name === undefined ? [] : [spell(String(name)), ...rest];
    problems.push({ source, message: `${nameOf(path)} ${complaint}` });
  });
  return { source, values, problems };
}

/** Takes `colors.key` also as `goStructTags.colors.key`, and as nested objects. */
export function readSettings(
  written: unknown,
  path: Path,
  report: Report,
  otherNames: readonly string[] = [],
): Partial<Options> {
  const values: Record<string, unknown> = {};
  const readGroup = (group: unknown, groupPath: Path, prefix: string): void => {
    if (!isObject(group)) return void validate({ type: 'object' }, group, groupPath, report);
    for (const [member, value] of Object.entries(group)) {
      if (value === undefined || (prefix === '' && otherNames.includes(member))) continue;
      const full = prefix + member;
      const name = full.startsWith(settingPrefix) ? full.slice(settingPrefix.length) : full;
      const at = [...groupPath, member];
      if (Object.hasOwn(settings, name)) {
        const valid = validate<unknown>(settings[name as SettingName], value, at, report);
        if (valid !== undefined) values[name] = valid;
      } else if (
        `${full}.` === settingPrefix ||
        settingNames.some((known) => known.startsWith(`${name}.`))
      ) {
        readGroup(value, at, `${full}.`);
      } else {
        report(at, `is unknown. ${suggestion(name, [...settingNames, ...otherNames])}`, 'name');
      }
    }
  };
  readGroup(written, path, '');
  return values;
}

/** `keys.json.options[0]` */
export function nameOf(path: Path): string {
  const steps = path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${shortened(step)}`,
  );
  return path.length === 0 ? 'The settings' : printable(steps.join('').slice(1));
}
