import { createConfigLoader, type GivenLayers } from '../../../src/config/loader';
import { describeProblem } from '../../../src/config/problems';

type Files = Record<string, string | Uint8Array | object>;

export function loaderOf(files: Files, reads: string[] = []) {
  return createConfigLoader(async (path) => {
    reads.push(path);
    const content = files[path];
    if (content === undefined || content instanceof Uint8Array) return content;
    if (content instanceof Error) throw content;
    return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  });
}

export async function load(files: Files, path = '/p/a.go', given?: GivenLayers) {
  const config = await loaderOf(files)(path, given);
  return { ...config, messages: config.problems.map(describeProblem) };
}

export const project = '/p/.go-struct-tags.json';
export const golangci = '/p/.golangci.yml';
