// Bundles the command and the server's threads, so that they start without resolving a hundred modules.
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
// zod is the one dependency that is slow to load and that every generate needs.
const external = Object.keys(dependencies).filter((name) => name !== 'zod');

const rootsFromFile = {
  name: 'roots',
  setup: ({ onResolve }) => onResolve({ filter: /^#built\/roots$/ }, () => ({ path: resolve('cli/built-roots.ts') })),
};

rmSync('dist/bin', { recursive: true, force: true });
await build({
  entryPoints: {
    devrik: 'cli/main.ts',
    'grammar-jobs': 'server/work/grammar-jobs.ts',
    'dialogue-jobs': 'server/work/dialogue-jobs.ts',
  },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  external,
  plugins: [rootsFromFile],
});

await build({
  entryPoints: [
    'page/index.html',
    'page/main.ts',
    'page/main.css',
    'page/try.html',
    'page/try.ts',
    'page/try.css',
    'experiment/main.ts',
    'experiment/main.css',
  ].map((it) => `server/${it}`),
  outdir: 'dist/browser',
  outbase: 'server',
  bundle: true,
  minify: true,
  charset: 'utf8',
  target: 'es2022',
  loader: { '.html': 'copy' },
});
