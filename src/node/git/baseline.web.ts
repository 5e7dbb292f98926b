// Takes the place of baseline.ts in the bundle for the browser.
export function nodeGit(): undefined {
  return undefined;
}
