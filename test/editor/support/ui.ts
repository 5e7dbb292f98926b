// Helpers for the UI tests, which run outside the editor and see only what a user sees.
import { startEditor } from '../../../scripts/editor/driver.mjs';
import { runTests, type Loader } from './mocha';

export { until } from './until';

let editor;
const windows = [];

/** Opens a window that is closed after the test. See scripts/editor/driver.mjs for both ends. */
export async function openWindow(options) {
  const window = await editor.open(options);
  windows.push(window);
  return window;
}

export async function runUiTests(loaders: Loader[], vsix: string, profile) {
  editor = await startEditor(vsix, profile);
  try {
    return await runTests(loaders, async () => {
      for (const window of windows.splice(0)) await window.close();
    });
  } finally {
    await editor.stop();
  }
}
