/** Go itself passes over names that start with a dot, such as editors' lock files. */
export function isGoFileName(name: string): boolean {
  return name.endsWith('.go') && !name.startsWith('.');
}
