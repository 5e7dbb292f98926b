import type { Context } from '../../../context';
import type { Struct } from '../../../go/model';
import type { KeyInfo } from '../../../keys/lookup';
import { infoOf } from '../../../usage/reach';
import { usesOf } from '../../../usage/uses';
import { sampleFormats, type SampleFormat } from './model';

/**
 * The formats in which the module's calls read or write a struct, each with the library that names
 * its fields there. For YAML that may well be the one of the json key, or of mapstructure.
 */
export function formatsByUse(struct: Struct, context: Context): Map<SampleFormat, KeyInfo> {
  const uses = usesOf(context, struct).filter(({ certain }) => certain);
  const found = new Map<SampleFormat, KeyInfo>();
  for (const format of sampleFormats) {
    const use =
      uses.find(({ key, calls }) => key === format && calls.some((call) => !call.format)) ??
      uses.find(({ calls }) => calls.some((call) => call.format === format));
    const info = use && infoOf(use, context);
    if (info) found.set(format, info.key === use.key ? info : { ...info, key: use.key });
  }
  return found;
}
