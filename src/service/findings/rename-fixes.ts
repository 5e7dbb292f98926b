// What a rename of a field leaves to do: the tags that name it, and its name on the wire.
import { namesAfterRename } from '../../breaking/after-rename';
import { staleReferences } from '../../checks/fixing/references';
import type { Rename } from '../../checks/renames';
import type { Context } from '../../context';
import { structsAround } from '../../navigation/around';
import { overlaps, textOf, type Span } from '../../text/span';
import type { CodeAction } from '../light-bulb';
import { placeEdits } from '../locations';
import type { Service } from '../service';

/** On the renamed field, and on a tag that still has its old name. */
export function renameFixesAt(service: Service, context: Context, lines: Span): CodeAction[] {
  const { file } = context;
  const line = textOf(file.text, lines);
  const firstWord = lines.start + line.search(/\S|$/);
  const { struct, field } = structsAround(file, firstWord)[0] ?? {};
  if (!struct || !field) return [];
  const isOfField = ({ path, struct: name, to }: Rename): boolean =>
    path === file.path && name === struct.name && field.names.some(({ text }) => text === to);
  const renames = service.checker.renamesUpTo(file);

  const references = renames
    .filter((rename) => isOfField(rename) || field.tag?.text.includes(rename.from))
    .flatMap((rename): CodeAction | [] => {
      const files = staleReferences(rename, context);
      const own = files.find((each) => each.file.path === file.path);
      if (!(isOfField(rename) ? files[0] : own?.spans.some((span) => overlaps(span, lines))))
        return [];
      const count = files.flatMap(({ spans }) => spans).length;
      const where = count > 1 ? `all ${count} places where tags name it` : 'the tag that names it';
      const action = {
        kind: 'quickfix',
        title: `Change ${rename.from} to ${rename.to} in ${where}`,
      } as const;
      if (own && files.length === 1) return { ...action, edits: own.edits };
      const fileEdits = files.flatMap(({ file: { path, text }, edits }) =>
        placeEdits(path, text, edits),
      );
      return { ...action, fileEdits };
    });

  const own = renames.find((rename) => rename.isFirst && isOfField(rename));
  const names = own ? namesAfterRename(own, { context, struct }, field) : [];
  return [...references, ...names.map((fix): CodeAction => ({ kind: 'quickfix', ...fix }))];
}
