import { existsSync, statSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { nodeFileSystem as disk } from '../../../src/node/file-system';
import { changedGoFiles } from '../../../src/node/git/changes';
import { revisionFileSystem } from '../../../src/node/git/file-system';
import { findRevision } from '../../../src/node/git/revision';
import { temporaryFolder, testRepository } from '../support/git';

async function open(folder: string, name?: string) {
  const revision = await findRevision(folder, name);
  const files = await revisionFileSystem(revision, disk);
  return {
    text: async (path: string) => {
      const bytes = await files.read(path);
      return bytes && new TextDecoder().decode(bytes);
    },
    names: async (path: string) => (await files.list(path))?.map(({ name }) => name).sort(),
    changes: async () =>
      (await changedGoFiles(revision, disk)).map((path) => path.slice(revision.root.length + 1)),
  };
}

describe('a git revision as a file system', { timeout: 60_000 }, () => {
  it('gives the files as they were, many at once and of any size', async () => {
    const { root, commit, write } = testRepository();
    const texts = ['', 'é\n', 'x'.repeat(300_000), ...Array.from({ length: 50 }, (_, i) => `${i}`)];
    commit(Object.fromEntries(texts.map((text, i) => [`a ü/${i}.go`, text])));
    write({ 'a ü/0.go': 'new', 'a ü/1.go': undefined, 'b/new.go': '' });
    const { text, names } = await open(`${root}/a ü`, 'HEAD');
    expect(await Promise.all(texts.map((_, i) => text(`${root}/a ü/${i}.go`)))).toEqual(texts);
    expect(await names(root)).toEqual(['a ü']);
    expect(await names(`${root}/b`)).toBeUndefined();
    expect(await text(`${root}/b/new.go`)).toBeUndefined();
  });

  it('takes what is ignored or outside from the disk', async () => {
    const { root, commit, write } = testRepository();
    const other = testRepository();
    commit({ '.gitignore': 'cache/\n*.pb.go\n', 'api/a.go': 'a' });
    write({ 'cache/m/m.go': 'm', 'api/a.pb.go': 'pb', 'gen/b.pb.go': 'b' });
    other.write({ 'o.go': 'o' });
    const { text, names } = await open(root, 'HEAD');
    expect(await names(`${root}/api`)).toEqual(['a.go', 'a.pb.go']);
    expect(await names(`${root}/gen`)).toEqual(['b.pb.go']);
    expect(await names(`${root}/cache`)).toEqual(['m']);
    expect(await text(`${root}/cache/m/m.go`)).toBe('m');
    expect(await text(`${root}/api/a.pb.go`)).toBe('pb');
    expect(await text(`${other.root}/o.go`)).toBe('o');
  });

  it.skipIf(process.platform === 'win32')('follows links, in the revision and to it', async () => {
    const { root, commit, write } = testRepository();
    symlinkSync('real', `${root}/linked`);
    symlinkSync('loop.go', `${root}/loop.go`);
    commit({ 'real/a.go': 'old' });
    write({ 'real/a.go': 'new' });
    const outside = temporaryFolder();
    symlinkSync(root, `${outside}/top`);
    symlinkSync(`${root}/real`, `${outside}/real`);
    const { text } = await open(`${outside}/top/real`, 'HEAD');
    expect(await text(`${outside}/top/linked/a.go`)).toBe('old');
    expect(await text(`${outside}/top/loop.go`)).toBeUndefined();
    const middle = await open(`${outside}/real`, 'HEAD');
    expect(await middle.text(`${outside}/real/a.go`)).toBe('old');
    expect(await middle.changes()).toEqual(['a.go']);
  });

  it('lists the Go files that differ', async () => {
    const { root, commit, write, git } = testRepository();
    const names = ['same.go', 'crlf.go', 'edited.go', 'gone.go', 'old.go', 'notes.md'];
    commit({ '.gitignore': 'x.go', ...Object.fromEntries(names.map((n) => [n, `${n}\n`])) });
    git('mv', 'old.go', 'renamed.go');
    write({ 'crlf.go': 'crlf.go\r\n', 'edited.go': '', 'gone.go': undefined, 'notes.md': '' });
    write({ 'a/untracked.go': '', 'x.go': '' });
    expect(await (await open(root, 'HEAD')).changes()).toEqual([
      'a/untracked.go',
      'edited.go',
      'gone.go',
      'old.go',
      'renamed.go',
    ]);
  });

  it('compares with where the branch left the default one', async () => {
    const origin = testRepository();
    origin.git('checkout', '-b', 'develop');
    const base = origin.commit({ 'a.go': '1' });
    const { root, commit, git } = testRepository(origin.root);
    git('checkout', '-b', 'feature');
    commit({ 'a.go': '2' });
    const tip = origin.commit({ 'a.go': '3' });
    git('fetch');
    const name = 'the merge base with origin/develop';
    expect(await findRevision(root)).toEqual({ root, commit: base, name });
    expect((await findRevision(root, 'origin/develop...')).commit).toBe(base);
    expect((await findRevision(root, 'origin/develop')).commit).toBe(tip);
  });

  it('says what to run where there is nothing to compare with', async () => {
    await expect(findRevision(temporaryFolder())).rejects.toThrow(/not in a git.*git init/);
    const origin = testRepository();
    await expect(findRevision(origin.root)).rejects.toThrow('no commit yet');
    const base = origin.commit({ 'a.go': '1' });
    await expect(findRevision(origin.root, 'mian')).rejects.toThrow('no revision "mian"');
    await expect(findRevision(origin.root, '--all')).rejects.toThrow('is not a revision');
    origin.git('checkout', '-b', 'feature');
    origin.commit({ 'a.go': '2' });
    origin.git('checkout', 'main');

    const url = pathToFileURL(origin.root).href;
    const { root, git } = testRepository('--depth=1', '--branch=feature', url);
    await expect(findRevision(root, 'HEAD~1')).rejects.toThrow('git fetch --unshallow');
    const message = await findRevision(root).then(String, (error: Error) => error.message);
    git(
      ...message
        .match(/git (fetch .*?) \(/)![1]!
        .replaceAll('"', '')
        .split(' '),
    );
    expect((await findRevision(root)).commit).toBe(base);
  });

  it("runs nothing that the repository's config names, fetches nothing, and writes nothing", async () => {
    const origin = testRepository();
    origin.git('config', 'uploadpack.allowFilter', 'true');
    origin.commit({ 'a.go': 'old', 'b.go': 'b', '.gitattributes': '*.go filter=f diff=f' });
    origin.commit({ 'a.go': 'new' });
    const { root, git, write } = testRepository(
      '--filter=blob:none',
      pathToFileURL(origin.root).href,
    );
    const mark = `${temporaryFolder()}/ran`;
    const programs = ['core.fsmonitor', 'filter.f.clean', 'filter.f.smudge', 'diff.f.textconv'];
    for (const name of [...programs, 'remote.origin.uploadpack'])
      git('config', name, `echo >"${mark}"; false`);
    write({ 'b.go': 'b' });
    const indexTime = statSync(`${root}/.git/index`).mtimeMs;

    const { text, changes } = await open(root, 'HEAD~1');
    expect(await changes()).toEqual(['a.go']);
    const [lacking, present] = [text(`${root}/a.go`), text(`${root}/b.go`)];
    await expect(lacking).rejects.toThrow('In a partial clone');
    expect(await present).toBe('b');
    expect(existsSync(mark)).toBe(false);
    expect(statSync(`${root}/.git/index`).mtimeMs).toBe(indexTime);
    git('status');
    expect(existsSync(mark)).toBe(true);
  });
});
