import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { filesIn, unpack } from '../e2e/support/release.ts';

const textOf = (bytes) => Buffer.from(bytes).toString();
const node = (args, options) => execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe', ...options });

/** Runs a package's command through Node.js: on Windows the command itself is a batch file. */
function run(name, args, cwd) {
  const { bin } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  return node([resolve('node_modules', name, bin[name]), ...args], { cwd });
}

for (const browser of ['chrome', 'firefox']) {
  test(`the ${browser} build asks for little, and keeps markup and the network out of its content script`, () => {
    const files = filesIn(browser);
    const manifest = JSON.parse(textOf(files['manifest.json']));
    expect(manifest).toMatchObject({
      manifest_version: 3,
      permissions: ['storage', 'scripting', 'contextMenus'],
      host_permissions: ['<all_urls>'],
    });
    expect(manifest.web_accessible_resources?.filter((entry) => !entry.use_dynamic_url) ?? []).toEqual([]);
    expect(Object.keys(manifest.commands).sort()).toEqual([
      'pause-all',
      'play-visible',
      'scroll-bottom',
      'scroll-next',
      'scroll-previous',
      'scroll-top',
      'toggle-site',
      'toggle-whole-titles',
    ]);
    expect(textOf(files['content-main.js'])).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
    // The loader must not set up the extension APIs while its frame is loading.
    expect(textOf(files['content.js'])).not.toMatch(/globalThis\.(browser|chrome)/);
    const scripts = ['content', 'content-early', 'content-main'].map((name) => files[`${name}.js`]);
    // Preact is known by the property through which it writes markup.
    expect(scripts.map(textOf).join()).not.toMatch(/innerHTML|fetch\(|XMLHttpRequest/i);
  });

  test(`the ${browser} build carries its own licence and those of what it bundles, and of nothing else`, () => {
    const notices = textOf(filesIn(browser)['LICENSES.txt']);
    for (const path of ['LICENSE', 'node_modules/preact/LICENSE', 'node_modules/webextension-polyfill/LICENSE'])
      expect(notices).toContain(readFileSync(path, 'utf8').trim());
    expect(notices).toMatch(/^wxt \d/m);
    expect(notices).not.toMatch(/^(react|vitest|puppeteer-core) \d/m);
  });
}

test('web-ext finds no error in the Firefox build, which declares that it collects no data', () => {
  const { errors } = JSON.parse(
    run('web-ext', ['lint', '--source-dir', '.output/firefox-mv3', '--output', 'json', '--no-config-discovery']),
  );
  expect(errors).toEqual([]);
  const { gecko } = JSON.parse(textOf(filesIn('firefox')['manifest.json'])).browser_specific_settings;
  expect(gecko.data_collection_permissions).toEqual({ required: ['none'] });
});

test('the sources zip rebuilds the Firefox build, byte for byte', () => {
  const { folder, remove } = unpack('sources');
  try {
    // The same lock file gives the same packages, so they are lent rather than fetched again.
    expect(readFileSync(join(folder, 'package-lock.json'), 'utf8')).toBe(readFileSync('package-lock.json', 'utf8'));
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    run('wxt', ['build', '-b', 'firefox'], folder);
    for (const [path, bytes] of Object.entries(filesIn('firefox')).filter(([name]) => !name.endsWith('/'))) {
      expect(readFileSync(join(folder, '.output/firefox-mv3', path)).equals(bytes), path).toBe(true);
    }
  } finally {
    remove();
  }
});
