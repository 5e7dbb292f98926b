import { startParser } from '../go/parser';

export async function activate(): Promise<void> {
  await startParser();
}
