import { defineConfig } from 'vitest/config';

/** Imports a .wasm file as bytes, as the build's `binary` loader does. */
const wasmAsBytes = {
  name: 'wasm-as-bytes',
  enforce: 'pre',
  load: (id) =>
    id.endsWith('.wasm')
      ? `import fs from 'node:fs'; export default fs.readFileSync(${JSON.stringify(id)});`
      : undefined,
};

export default defineConfig({
  plugins: [wasmAsBytes],
  test: {
    include: ['test/unit/**/*.test.ts'],
    globalSetup: ['test/unit/support/build.mjs'],
    setupFiles: ['test/unit/setup.ts'],
    server: { deps: { inline: [/\.wasm$/] } },
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
