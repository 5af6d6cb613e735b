import { join } from 'node:path';
import { build } from 'esbuild';
import { servePages } from '../../../scripts/serve.ts';
import { BUNDLE } from '../../pages/gallery/build.ts';
import { folderOf } from './install.ts';

/** Serves a page that needs no other file. */
export async function serveHtml(html) {
  const server = await servePages();
  return { url: server.url(server.add(html)), stop: server.close };
}

/** Takes every package that the app names from the program's own install, not from the project's. */
const packagesFrom = (folder) => ({
  name: 'packages',
  setup: ({ onResolve, resolve }) =>
    onResolve({ filter: /^[^./]/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(join(import.meta.dirname, '../apps')) ? resolve(path, { kind, resolveDir: folder }) : null,
    ),
});

/** Bundles a file of apps/ with the library that was installed as `name`, and serves it. */
export async function serveApp(name, file) {
  const { outputFiles } = await build({
    ...BUNDLE,
    entryPoints: [join(import.meta.dirname, '../apps', file)],
    plugins: [packagesFrom(folderOf(name))],
    loader: { '.ttf': 'dataurl' },
    minify: true,
    write: false,
    outdir: 'app',
  });
  const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return serveHtml(`<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title>
    <style>body { margin: 16px; font: 14px/1.4 "Liberation Sans", sans-serif } ${output('.css')}</style>
    <body><div id="root"></div><script>${output('.js')}</script>`);
}
