import { findingsIn } from '../../checks/findings';
import { fixAll } from '../../checks/fixing/fix-all';
import type { Context } from '../../context';
import { applyAndReport, type ApplyEdits } from '../editing/run-action';
import type { Service } from '../service';

/** Applies the safe fixes to an open document, and says what is left. */
export async function runFixAll(service: Service, path: string, apply: ApplyEdits): Promise<void> {
  await service.workspace.refreshAround(path);
  const { file, fixed, message } = await service.query(path, (context) => {
    service.requireUsersCode(context);
    const fixed = fixAll(context);
    return { file: context.file, fixed, message: summary(fixed.after, fixed.edits.length > 0) };
  });
  await applyAndReport(service, file, fixed, apply);
  service.host.prompt.tell(message);
}

function summary(after: Context, changed: boolean): string {
  if (after.file.generated) return 'A generated file is not checked.';
  const left = findingsIn(after).filter(({ severity }) => severity !== 'hint').length;
  if (left === 0) return changed ? 'Fixed all tag problems.' : 'No tag problems in this file.';
  const rest = left === 1 ? '1 tag problem needs' : `${left} tag problems need`;
  return `${changed ? 'Applied the safe fixes. ' : ''}${rest} your choice of a quick fix.`;
}
