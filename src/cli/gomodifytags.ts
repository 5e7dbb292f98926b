import { Failure } from './failures';

export function run(args: string[]): Promise<number> {
  return Promise.reject(new Failure(`gomodifytags ${args.join(' ')} is not built yet.`));
}
