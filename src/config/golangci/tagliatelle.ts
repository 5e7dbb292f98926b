import { shown, suggestion } from '../../text/messages';
import { entries, isKey, isOn, items, member, strings } from './values';
import type { KeySettings, Options } from '../options';
import { tagliatelleCases, type NameRule, type TagliatelleCase } from '../tagliatelle-names';
import type { Path, Report } from '../validate';

/** A Go package: its module's path, and its folder within that module. */
export interface Package {
  readonly module: string;
  readonly folder: string;
}

export interface Tagliatelle {
  readonly base: Options['keys'];
  readonly overrides: readonly { readonly pkg: string; readonly keys: () => Options['keys'] }[];
}

type Rule = Pick<NameRule, 'case' | 'extended' | 'initialisms'>;

/** By key. An empty case turns a key off. */
type Rules = Map<string, Rule | undefined>;

const plainRule = (name: TagliatelleCase): Rule => ({
  case: name,
  extended: false,
  initialisms: {},
});

/** What `extra-initialisms` changes. */
const extraInitialisms = {
  AMQP: true,
  DB: true,
  GID: true,
  RTP: true,
  SIP: true,
  TS: true,
  LHS: false,
  RHS: false,
};

/** Reads `tagliatelle.case`, which stands at `path`. */
export function readTagliatelle(section: unknown, path: Path, report: Report): Tagliatelle {
  const initial: Rules = new Map([
    ['json', plainRule('camel')],
    ['yaml', plainRule('camel')],
    ['header', plainRule('header')],
  ]);
  const [plain, extended] = readRules(section, path, report);
  const ignored = strings(member(section, 'ignored-fields'));
  const overrides = items(member(section, 'overrides')).map((override, index) => {
    const [ownPlain, ownExtended] = readRules(override, [...path, 'overrides', index], report);
    const ownIgnored = strings(member(override, 'ignored-fields'));
    const rules = [initial, plain, ownPlain, extended, ownExtended];
    const pkg = member(override, 'pkg');
    return {
      pkg: typeof pkg === 'string' ? pkg.replace(/^\.?\/|^\.$|\/$/g, '') : '',
      // An override inherits rules and ignored fields, but not use-field-name.
      keys: () =>
        isOn(member(override, 'ignore'))
          ? {}
          : keysOf(rules, override, ownIgnored.length > 0 ? ownIgnored : ignored),
    };
  });
  return { base: keysOf([initial, plain, extended], section, ignored), overrides };
}

/** The longest `pkg` that starts the package's path wins, even in mid-name: api covers apiv2. */
export function keySettingsFor({ base, overrides }: Tagliatelle, at?: Package): Options['keys'] {
  if (!at) return base;
  let best = { length: -1, keys: () => base };
  for (const { pkg, keys } of overrides) {
    const prefix = pkg === at.module.split('/').at(-1) ? '' : pkg;
    if (at.folder.startsWith(prefix) && prefix.length >= best.length) {
      best = { length: prefix.length, keys };
    }
  }
  return best.keys();
}

function keysOf(rules: Rules[], section: unknown, ignoredFields: string[]): Options['keys'] {
  const useFieldName = isOn(member(section, 'use-field-name'));
  const strongest = new Map(rules.flatMap((some) => [...some]));
  return Object.fromEntries(
    [...strongest].flatMap(([key, rule]): [string, KeySettings][] => {
      if (!rule || !isKey(key)) return [];
      const tagliatelle = { ...rule, useFieldName, ignoredFields };
      return [[key, { transform: tagliatelleCases[rule.case].ours, tagliatelle }]];
    }),
  );
}

function readRules(section: unknown, path: Path, report: Report): [plain: Rules, extended: Rules] {
  const caseAt = (name: unknown, ...at: string[]): TagliatelleCase | undefined => {
    if (typeof name !== 'string' || name === '') return undefined;
    if (Object.hasOwn(tagliatelleCases, name)) return name as TagliatelleCase;
    const advice = suggestion(name, Object.keys(tagliatelleCases));
    report([...path, ...at], `cannot be ${shown(name)}. ${advice}`);
    return undefined;
  };
  const plain: Rules = new Map();
  for (const [key, written] of entries(member(section, 'rules'))) {
    const name = caseAt(written, 'rules', key);
    plain.set(key, name && plainRule(name));
  }
  const extended: Rules = new Map();
  for (const [key, rule] of entries(member(section, 'extended-rules'))) {
    const name = caseAt(member(rule, 'case'), 'extended-rules', key, 'case');
    const own = entries(member(rule, 'initialism-overrides'));
    const initialisms = {
      ...(isOn(member(rule, 'extra-initialisms')) ? extraInitialisms : {}),
      ...Object.fromEntries(own.map(([word, on]) => [word.toUpperCase(), isOn(on)])),
    };
    extended.set(key, name && { case: name, extended: true, initialisms });
  }
  return [plain, extended];
}
