// GitHub's runner obeys a line of a job's log that starts with `::`, or holds `##[`. A file's name or
// text must not be able to write one. Outside GitHub Actions, nothing changes.

const commandStart = /:(?=:)(?<=^\s*:)|#(?=#\[)/gm;

/** Spells out the character that would start a command. Inside a JSON string, that means the same. */
export function withoutCommands(text: string): string {
  if (!process.env.GITHUB_ACTIONS) return text;
  return text.replace(commandStart, (char) => (char === ':' ? '\\u003a' : '\\u0023'));
}

/** For a diff, which must stay exact. `git apply` and `patch` pass over the two added lines. */
export function withCommandsPaused(diff: string): string {
  if (withoutCommands(diff) === diff) return diff;
  const token = crypto.randomUUID();
  return `::stop-commands::${token}\n${diff}::${token}::\n`;
}
