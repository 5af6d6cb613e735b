import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'tests/pages/gallery';
const OUT = '.cache/pages';
const HASH_FILE = `${OUT}/gallery.sha256`;
const REACT_APPS = ['mui', 'antd', 'virtual'];

export const GALLERY = [...REACT_APPS, 'element-plus', 'shoelace', 'bootstrap', 'prosemirror'];

export const BUNDLE = {
  bundle: true,
  jsx: 'automatic',
  tsconfigRaw: {},
  logLevel: 'error',
  define: {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
};

async function renderOnServer() {
  await build({ ...BUNDLE, platform: 'node', entryPoints: [`${SOURCE}/server.jsx`], outfile: '.cache/server.cjs' });
  return createRequire(import.meta.url)(resolve('.cache/server.cjs')).renderOnServer();
}

async function buildPage(name, rendering) {
  const contents = REACT_APPS.includes(name)
    ? `import { App } from './${name}.jsx'; import { start } from './react.jsx'; start(App);`
    : `import './${name}.js';`;
  const stdin = { contents, resolveDir: SOURCE };
  const { metafile } = await build({ ...BUNDLE, stdin, minify: true, metafile: true, outfile: `${OUT}/${name}.js` });
  const { head = '', body = '' } = (await rendering)[name] ?? {};
  const styles = `${OUT}/${name}.css` in metafile.outputs ? `<link rel="stylesheet" href="${name}.css">` : '';
  await writeFile(
    `${OUT}/${name}.html`,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title>${styles}${head}
    <body style="margin: 16px; font-family: sans-serif"><div id="root">${body}</div><script src="${name}.js"></script>`,
  );
}

async function hashOfSources() {
  const hash = createHash('sha256').update(await readFile('package-lock.json'));
  for (const name of await readdir(SOURCE)) hash.update(await readFile(`${SOURCE}/${name}`));
  return hash.digest('hex');
}

/** Bundles each library's page into the folder that is served as /built/, unless it is there and up to date. */
export async function buildGallery() {
  const hash = await hashOfSources();
  if (hash === (await readFile(HASH_FILE, 'utf8').catch(() => ''))) return;
  await mkdir(OUT, { recursive: true });
  const rendering = renderOnServer();
  await Promise.all(GALLERY.map((name) => buildPage(name, rendering)));
  await writeFile(HASH_FILE, hash);
}
