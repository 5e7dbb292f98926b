import { isBreaking, messageOf, wireChangesIn } from '../../../src/breaking/changes';
import { untilLoaded } from '../../../src/workspace/loading';
import { filesOf, pathOf, projectOf } from './project';

/** The two versions in a text whose lines start with `-`, `+` or neither. `-- name --` starts a file. */
export function versionsIn(diff) {
  const named = /^\s*-- /m.test(diff) ? diff : `-- a.go --\npackage a\n${diff}`;
  const side = (own, other) =>
    named
      .split('\n')
      .map((line) => line.trimStart())
      .filter((line) => line.startsWith('-- ') || !line.startsWith(other))
      .map((line) => (line.startsWith(own) && !line.startsWith('-- ') ? line.slice(1) : line))
      .join('\n')
      // A file with no line on this side does not exist.
      .replace(/^-- .+ --\n(?=-- |\s*$(?![^]))/gm, '');
  const goMod = named.includes('-- go.mod --') ? '' : '-- go.mod --\nmodule m.test/m\ngo 1.25\n';
  return [goMod + side('-', '+'), goMod + side('+', '-')];
}

/** Each change of the wire between two projects. The baseline answers late, as git does. */
export async function changesBetween([old, now], settings = {}) {
  const [before, after] = [old, now].map(filesOf);
  const names = Object.keys({ ...before, ...after }).filter((name) => /^\w.*\.go$/.test(name));
  const changed = new Set(names.filter((name) => before[name] !== after[name]).map(pathOf));
  const baseline = { workspace: projectOf(old, { slow: true }).workspace, changed };
  const project = projectOf(now, settings);
  const changes = [];
  for (const name of names.filter((each) => each in after)) {
    const context = project.context(name);
    const found = await untilLoaded(() => [...wireChangesIn(context, baseline)].flat());
    changes.push(...found.map((change) => ({ ...change, context })));
  }
  return changes;
}

/** What `breaking` reports for such a text, as `severity code: message`. */
export async function breakingIn(diff, settings) {
  return (await changesBetween(versionsIn(diff), settings))
    .filter(isBreaking)
    .map((change) => `${change.severity} ${change.code}: ${messageOf(change)}`);
}
