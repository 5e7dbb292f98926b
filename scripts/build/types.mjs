import fs from 'node:fs';
import ts from 'typescript';

/** Writes declarations for the library and what it imports, leaving out the editor and the command. */
export function writeTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const ambient = fileNames.filter((file) => file.endsWith('.d.ts'));
  fs.rmSync('dist/types', { recursive: true, force: true });
  const { diagnostics } = ts
    .createProgram(['src/index.ts', ...ambient], {
      ...options,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: 'dist/types',
    })
    .emit();
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}
