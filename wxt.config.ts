import type { Plugin } from 'vite';
import { defineConfig } from 'wxt';
import { collectPackages, noticesFor } from './scripts/notices.ts';

/** docs/releasing.md says what each is needed for. */
const MINIMUM = { chrome: 138, firefox: 147 };

const icons = (look: string, sizes: number[]): Record<number, string> =>
  Object.fromEntries(sizes.map((size) => [size, `icons/${look}-${size}.png`]));

/**
 * Chrome lets an extension suggest four keys. Users set the others in the browser.
 * These type no character, so they are no page's access key, and no layout needs them with AltGr or Option.
 * Chromium's and Firefox's own key tables on Linux have none of them, and neither have VS Code's default bindings.
 */
const COMMAND_KEYS: Record<string, string | undefined> = {
  'toggle-site': 'Alt+Shift+Home',
  'pause-all': 'Alt+Shift+End',
  'play-visible': 'Alt+Shift+PageUp',
  'scroll-next': 'Alt+Shift+PageDown',
  'toggle-whole-titles': undefined,
  'scroll-previous': undefined,
  'scroll-top': undefined,
  'scroll-bottom': undefined,
};

const commands = Object.fromEntries(
  Object.entries(COMMAND_KEYS).map(([name, key]) => [
    name,
    { description: `__MSG_command_${name.replaceAll('-', '_')}__`, ...(key && { suggested_key: { default: key } }) },
  ]),
);

/** V8 then compiles the whole script while it loads in the background, rather than each function at its first call. */
const compileEagerly: Plugin = {
  name: 'compile-eagerly',
  outputOptions: (options) =>
    /^content-/.test(String(options.entryFileNames))
      ? { ...options, postBanner: '//# allFunctionsCalledOnLoad' }
      : null,
};

const bundledPackages = new Set<string>();

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  vite: () => ({
    plugins: [compileEagerly, collectPackages(bundledPackages)],
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    build: { modulePreload: false, cssTarget: [`chrome${MINIMUM.chrome}`, `firefox${MINIMUM.firefox}`] },
  }),
  hooks: {
    // WXT's content-script wrapper would set up the extension APIs in every frame, and announce itself to the page.
    'entrypoints:found': (_, entrypoints) => {
      for (const entrypoint of entrypoints) if (entrypoint.name === 'content') entrypoint.type = 'unlisted-script';
    },
    'build:before': () => bundledPackages.clear(),
    'build:publicAssets': (_, assets) => {
      assets.push({ contents: noticesFor(bundledPackages), relativeDest: 'LICENSES.txt' });
    },
  },
  zip: { excludeSources: ['tests/**', 'docs/**', 'test-results/**'] },
  manifest: ({ browser }) => ({
    name: '__MSG_name__',
    description: '__MSG_description__',
    default_locale: 'en',
    icons: icons('on', [16, 32, 48, 128]),
    // A tab's icon turns on when its page asks for settings, so it stays off where no script can run.
    action: { default_icon: icons('off', [16, 32]) },
    permissions: ['storage', 'scripting', 'contextMenus'],
    host_permissions: ['<all_urls>'],
    commands,
    content_scripts: [
      {
        matches: ['<all_urls>'],
        js: ['content.js'],
        // Hover and focus work while the page is still loading.
        run_at: 'document_start',
        all_frames: true,
        match_about_blank: true,
        match_origin_as_fallback: true,
      },
    ],
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: 'fitscroll@fitscroll.extension',
              strict_min_version: `${MINIMUM.firefox}.0`,
              data_collection_permissions: { required: ['none'] },
            },
            gecko_android: { strict_min_version: `${MINIMUM.firefox}.0` },
          },
        }
      : {
          minimum_chrome_version: `${MINIMUM.chrome}`,
          // The address is new each time the extension starts, and only the content script is told it.
          web_accessible_resources: [
            {
              resources: ['content-main.js'],
              matches: ['<all_urls>'],
              use_dynamic_url: true,
            },
          ],
        }),
  }),
});
