import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'tests/pages/gallery';
const OUT = '.cache/pages';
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

/** Bundles each library's page into the folder that is served as /built/. */
export async function buildGallery() {
  await mkdir(OUT, { recursive: true });
  await build({ ...BUNDLE, platform: 'node', entryPoints: [`${SOURCE}/server.jsx`], outfile: '.cache/server.cjs' });
  const rendered = createRequire(import.meta.url)(resolve('.cache/server.cjs')).renderOnServer();
  for (const name of GALLERY) {
    const contents = REACT_APPS.includes(name)
      ? `import { App } from './${name}.jsx'; import { start } from './react.jsx'; start(App);`
      : `import './${name}.js';`;
    const stdin = { contents, resolveDir: SOURCE };
    const { metafile } = await build({ ...BUNDLE, stdin, minify: true, metafile: true, outfile: `${OUT}/${name}.js` });
    const { head = '', body = '' } = rendered[name] ?? {};
    const styles = `${OUT}/${name}.css` in metafile.outputs ? `<link rel="stylesheet" href="${name}.css">` : '';
    await writeFile(
      `${OUT}/${name}.html`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title>${styles}${head}
      <body style="margin: 16px; font-family: sans-serif"><div id="root">${body}</div><script src="${name}.js"></script>`,
    );
  }
}
