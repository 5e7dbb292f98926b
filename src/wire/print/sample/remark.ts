import { withoutControls } from '../text';
import type { Entry, Sample } from './model';

/** The comment for the line on which a value starts. */
export function remarkOn(value: Sample, entry?: Entry): string {
  return withoutControls([entry?.optional && 'optional', value.note].filter(Boolean).join('; '));
}
