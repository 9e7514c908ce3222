// Writes lib/: the library with its types, and the command, as plain JavaScript that needs no other package.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';

const LIBRARY = 'src/library/index.ts';

rmSync('lib', { recursive: true, force: true });
const shared = { bundle: true, format: 'esm', target: 'node20', logLevel: 'warning' } as const;
await build({ ...shared, entryPoints: [LIBRARY], outfile: 'lib/index.js' });
await build({
  ...shared,
  entryPoints: ['src/cli/main.ts'],
  // As deep as its source, so that it finds dist/ by the same path.
  outfile: 'lib/cli/main.js',
  platform: 'node',
  // The CommonJS build of jsonc-parser hides its own imports from bundlers.
  mainFields: ['module', 'main'],
  // CommonJS packages ask for Node's own modules with `require`.
  banner: { js: "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);" },
});

const { diagnostics } = ts
  .createProgram([LIBRARY], {
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    rootDir: 'src/library',
    outDir: 'lib',
  })
  .emit(undefined, (path, text) => ts.sys.writeFile(path, text.replaceAll(".ts';", ".js';")));
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
