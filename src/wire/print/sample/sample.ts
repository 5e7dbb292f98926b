import { tagOf, type Context } from '../../../context';
import type { Struct } from '../../../go/model';
import { effectiveFields } from '../../effective';
import { hasFieldUnder } from '../../queries';
import { buildSample, type Size } from './build';
import { formatsByUse } from './by-use';
import { envTemplate } from './env';
import { printJson } from './json';
import { sampleFormats, sampleLimits, type SampleFormat } from './model';
import { printYaml } from './yaml';

export interface SampleText {
  readonly text: string;
  /** What the sample cannot show: unknown types, fields lost to a clash, parts past the limits. */
  readonly caveats: readonly string[];
}

/** What a struct looks like in a format, with every field present. JSON has `comments` only if asked. */
export function sampleOf(
  struct: Struct,
  format: SampleFormat,
  context: Context,
  { comments = false } = {},
): SampleText {
  return write(struct, format, context, comments, { values: sampleLimits.values });
}

function write(
  struct: Struct,
  format: SampleFormat,
  context: Context,
  comments: boolean,
  size: Size,
): SampleText {
  const key = formatsByUse(struct, context).get(format) ?? format;
  if (format === 'env') return envTemplate({ struct, context }, key);
  const { sample, caveats } = buildSample({ struct, context }, format, key, size);
  return { text: format === 'json' ? printJson(sample, comments) : printYaml(sample), caveats };
}

/** The formats that the struct's fields are tagged for, promoted ones included. */
export function formatsInUse(struct: Struct, context: Context): SampleFormat[] {
  return sampleFormats.filter(
    (format) =>
      struct.fields.some((field) => tagOf(field).pairs.some(({ key }) => key === format)) ||
      hasFieldUnder(struct, format, context),
  );
}

/** Tags come first, so that a new call elsewhere does not change the format that a script gets. */
export function defaultFormat(struct: Struct, context: Context): SampleFormat {
  const tagged = formatsInUse(struct, context);
  const [format = 'json'] = tagged.length > 0 ? tagged : formatsByUse(struct, context).keys();
  return format;
}

const shortLines = 20;

/** The first lines of a sample in the struct's main format; undefined if no field would be in it. */
export function shortSample(
  struct: Struct,
  context: Context,
): { format: SampleFormat; text: string } | undefined {
  const used = formatsByUse(struct, context);
  const tagged = formatsInUse(struct, context);
  const [format = 'json'] = [...tagged.filter((each) => used.has(each)), ...used.keys(), ...tagged];
  if (effectiveFields(struct, used.get(format) ?? format, context).fields.length === 0)
    return undefined;
  const lines = write(struct, format, context, true, { values: shortLines, ellipsis: '…' })
    .text.split('\n')
    .filter((line) => line !== '' && !(format === 'env' && line.startsWith('#')))
    .map((line) => (line.length > 200 ? `${line.slice(0, 200)}…` : line));
  const shown = lines.length > shortLines ? [...lines.slice(0, shortLines - 1), '…'] : lines;
  return { format, text: shown.join('\n') };
}
