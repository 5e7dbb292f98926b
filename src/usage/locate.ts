import type { Context } from '../context';
import type { GoFile } from '../go/file';
import type { Span } from '../text/span';
import { fileAt } from '../workspace/contexts';
import { labelsOf } from './addresses';
import { catalogueOf } from './catalogue';
import type { CallSite } from './model';

/** Where a call stands now. That changes with every keystroke above it, so no cache may hold it. */
export function locateCall(
  context: Context,
  call: CallSite,
): { file: GoFile; span: Span } | undefined {
  const file = fileAt(context, call.path);
  const declaration = labelsOf(file).declarations.get(call.label);
  const name = declaration && catalogueOf(context).mentionsIn(file, declaration)[call.ordinal];
  if (!name) return undefined;
  const end = declaration.start + name.end;
  return { file, span: { start: end - call.name.length, end } };
}
