import { settings } from '../../config/definition';
import { flag, listOf, members, text, type Valid } from '../../config/schema';
import { fieldKinds, type FieldKind } from '../../operations/kinds';

export const editArguments = members({
  keys: listOf(text),
  transform: settings.transform,
  template: text,
  options: listOf(text),
  override: flag,
  from: text,
  to: text,
  kinds: listOf<FieldKind>({ type: 'string', enum: fieldKinds }),
});

/** What a keybinding can pass to a command. The command asks only for what is missing. */
export type Arguments = Valid<typeof editArguments>;
