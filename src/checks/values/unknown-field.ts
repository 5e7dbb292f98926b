import { tagOf, type Context } from '../../context';
import type { Struct } from '../../go/model';
import type { Operation } from '../../operations/draft';
import { writtenName } from '../../operations/names';
import { withValue } from '../../tag/pairs';
import { parseValue } from '../../tag/values/parse';
import { applyEdits } from '../../text/edits';
import { nearest } from '../../text/nearest';
import { pointedTo, resolveType, type StructInstance } from '../../types/resolve';
import { selectableFields, type SelectableFields } from '../../types/selectable-fields';
import type { Check, Fix, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { joinedSettings } from '../options/separators';
import { modelSeverity } from '../structure/models';
import { placeOf } from '../subject';
import { consequence, fieldName, quoted, readerOf, severityOf } from '../wording';
import { pathsIn, type FieldPath } from './references';
import { relatedFields, relatedNames } from './related-fields';

export const unknownField: Check = {
  code: 'unknown-field',
  severity: 'warning',
  summary: 'A reference to a field that does not exist.',
  description:
    "The compiler does not check field names inside tags, so a rename leaves them behind. A validator rule such as `eqfield` then never finds its field, and an expression's `(Field)$` is always nil. If GORM's `foreignKey` or `references` names no field or column, the whole model fails to load.",
  example: [
    ' Password string `json:"password"`',
    '-Again string `validate:"eqfield=password"`',
    '+Again string `validate:"eqfield=Password"`',
  ],
  *options(subject) {
    const { key, pair, options } = subject;
    for (const option of options) yield* unknownRelated(subject, option);
    for (const path of pathsIn(pair.value, options, key)) {
      const lost = lostStep(path, subject);
      if (!lost) continue;
      const { text, span } = path[lost.depth]!;
      const owner = lost.site.struct.name ?? 'this struct';
      const effect =
        key.syntax === 'expressions' ? 'this is always nil' : `${readerOf(key)} never finds it`;
      const names = path.slice(0, lost.depth + 1).map((step) => step.text);
      yield {
        span: placeOf(subject, span),
        message: `${owner} has no field ${quoted(text)}, so ${effect}`,
        fixes: likelyFields(text, lost.reach, subject).map((name) => referTo(names, name)),
      };
    }
  },
};

function* unknownRelated(subject: ValueSubject, option: WrittenOption): Iterable<Problem> {
  const { key, pair, options } = subject;
  const wanted = option.info?.parameter;
  if (!wanted?.relation || !option.parameter || joinedSettings(subject, option)) return;
  const related = relatedFields(subject, key, options, option);
  if (!related?.complete) return;
  const [first, second] = related.structs.map(({ struct }) => struct.name ?? 'the struct');
  const owners = second ? `neither ${first} nor ${second} has a` : `${first} has no`;
  const names = related.fields.slice(0, maxCandidates).map(({ goName }) => goName);
  for (const { text, span } of relatedNames(pair.value, option)) {
    if (text === '' || related.find(text)) continue;
    const certainty = key.associations ? modelSeverity(true, key, subject) : 'error';
    if (!certainty) return;
    const near = nearest(text, names, Math.min(3, Math.ceil(text.length / 4)));
    const alike = names.filter((name) => /ID$/i.test(text) && /.ID$/i.test(name));
    yield {
      span: placeOf(subject, span),
      message: `${owners} field ${quoted(text)}, so ${consequence(key, wanted.onInvalid)}`,
      severity: certainty === 'hint' ? certainty : severityOf(key, wanted.onInvalid),
      fixes: [...new Set(near ? [near] : alike)].slice(0, 3).map((name) => ({
        title: `Change to ${name}`,
        safe: false,
        change: replaceInValue(subject, span, name),
      })),
    };
  }
}

/** A context serves one run over one declaration, so what is kept here cannot go stale. */
const reaches = new WeakMap<Context, Map<Struct, SelectableFields>>();

/** The first step of a path that surely names no field. */
export function lostStep(
  path: FieldPath,
  from: StructInstance,
): { depth: number; site: StructInstance; reach: SelectableFields } | undefined {
  const known = reaches.get(from.context) ?? new Map<Struct, SelectableFields>();
  reaches.set(from.context, known);
  let site: StructInstance = { context: from.context, struct: from.struct };
  for (const [depth, { text }] of path.entries()) {
    const reach = known.get(site.struct) ?? selectableFields(site);
    known.set(site.struct, reach);
    const found = reach.fields.get(text);
    if (!found) return reach.complete && text !== '' ? { depth, site, reach } : undefined;
    if (depth === path.length - 1) break;
    const type = pointedTo(resolveType(found.field.type, found.site));
    if (type.kind !== 'struct') break;
    site = type.site;
  }
  return undefined;
}

/** No list of guesses is worth reading through more fields than this. */
const maxCandidates = 200;

/** By the name in a tag, then by spelling, then by having the type of the field that refers to it. */
function likelyFields(
  lost: string,
  reach: SelectableFields,
  { field, context }: ValueSubject,
): string[] {
  if (reach.fields.size > maxCandidates) return [];
  const others = [...reach.fields].filter(([name]) => name !== fieldName(field) && name !== '_');
  const names = others.map(([name]) => name);
  const where = (test: (other: (typeof others)[number][1]) => boolean): string[] =>
    others.flatMap(([name, other]) => (test(other) ? name : []));
  const lower = lost.toLowerCase();
  const likely = [
    ...where((other) =>
      tagOf(other.field).pairs.some((pair) => writtenName(pair, context)?.toLowerCase() === lower),
    ),
    nearest(lost, names, Math.min(3, Math.ceil(lost.length / 4))) ?? [],
    ...names.filter((name) => name.toLowerCase().includes(lower) || lost.includes(name)),
  ].flat();
  const typeText = (type: typeof field.type): string =>
    type.kind === 'named' ? type.name : type.kind;
  const alike = where((other) => typeText(other.field.type) === typeText(field.type));
  return [...new Set(likely.length > 0 ? likely : alike)].slice(0, 3);
}

/** Replaces the last of `names` in every reference of the struct that starts with them. */
function referTo(names: readonly string[], name: string): Fix {
  const operation: Operation = ({ selected }, { keys }) => {
    for (const row of selected) {
      const pairs = row.pairs.map((pair) => {
        const key = keys.get(pair.key);
        if (!key) return pair;
        const edits = pathsIn(pair.value, parseValue(pair.value, key.syntax).items, key)
          .filter((path) => names.every((each, depth) => path[depth]?.text === each))
          .map((path) => ({ ...path[names.length - 1]!.span, text: name }));
        return withValue(pair, applyEdits(pair.value, edits));
      });
      if (pairs.some((pair, i) => pair !== row.pairs[i])) row.pairs = pairs;
    }
  };
  const title = `Change ${names.at(-1)} to ${name} in this struct's tags`;
  return { title, safe: false, change: { operation, everyField: true } };
}
