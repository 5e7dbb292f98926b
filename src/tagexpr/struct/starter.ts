import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { type RunType, runTypeOf } from './types';

/** A sample to start from, as JSON text: every field at zero, with nested structs written out. */
export function starterSample(context: Context, struct: Struct): string {
  const open = new Set<RunType>();
  let structsLeft = 500;

  function sampleOf(type: RunType): unknown {
    if (open.has(type) || open.size > 30) return null;
    open.add(type);
    const sample = contentOf(type);
    open.delete(type);
    return sample;
  }

  function contentOf(type: RunType): unknown {
    switch (type.kind) {
      case 'bool':
        return false;
      case 'string':
        return '';
      case 'integer':
      case 'float32':
      case 'float64':
        return 0;
      case 'pointer':
        return sampleOf(type.element());
      case 'slice':
      case 'array': {
        const element =
          type.kind === 'array' && type.length === 0 ? null : sampleOf(type.element());
        return typeof element === 'object' && element ? [element] : [];
      }
      case 'map':
        return {};
      case 'struct': {
        if (structsLeft-- <= 0) return null;
        const fields = [...type.fields().values()].filter(({ name }) => name !== '_');
        return Object.fromEntries(fields.map((field) => [field.name, sampleOf(field.type)]));
      }
      default:
        return null;
    }
  }
  return `${JSON.stringify(sampleOf(runTypeOf(context, struct)), null, 2)}\n`;
}
