import { offerSteps } from '../../operations/offers';
import type { Service } from '../service';
import { actions } from './actions';
import type { EditRequest } from './run-action';

export interface Lens {
  /** The offset of the struct's `struct` keyword. */
  readonly offset: number;
  readonly title: string;
  readonly request: EditRequest;
}

export async function lensesIn(
  service: Service,
  path: string,
  isCancelled?: () => boolean,
): Promise<Lens[]> {
  const offers = await service.unasked(() =>
    service.querySteps(
      path,
      function* (context) {
        return service.isUsersCode(context) ? yield* offerSteps(context) : [];
      },
      isCancelled,
    ),
  );
  const version = service.versionOf(path) ?? 0;
  return (offers ?? []).flatMap(({ keyword, name, actions: offered }) =>
    offered.map((each): Lens => {
      const action = `${each}Tags` as const;
      const target = { kind: 'lens', version, keyword, name } as const;
      return { offset: keyword, title: actions[action].title, request: { action, path, target } };
    }),
  );
}
