import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';

const NO_REQUESTS = 'data:text/javascript,globalThis.fetch = () => process.exit(9)';

/** In a folder of its own and with no environment, so that it finds nobody's account and no `wxt` to run. */
function submit(args, { env = {}, hasZips = true } = {}) {
  const cwd = test.info().outputPath();
  mkdirSync(`${cwd}/.output`, { recursive: true });
  cpSync('package.json', `${cwd}/package.json`);
  for (const name of readdirSync('.output'))
    if (hasZips && name.endsWith('.zip')) cpSync(`.output/${name}`, `${cwd}/.output/${name}`);
  const command = ['--import', NO_REQUESTS, resolve('scripts/submit.ts'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('a dry run of the submission needs no account, and names the zips and the missing credentials', () => {
  const { status, output } = submit(['--dry-run']);
  expect(status, output).toBe(0);
  for (const part of [
    '-chrome.zip',
    '-firefox.zip',
    '-sources.zip',
    'CHROME_PUBLISHER_ID',
    'FIREFOX_JWT_SECRET',
    'EDGE_API_KEY',
  ])
    expect(output).toContain(part);
});

test('a dry run names each language whose description is missing or too short, and no other', () => {
  const folder = test.info().outputPath('docs/store');
  cpSync('docs/store', folder, { recursive: true });
  rmSync(`${folder}/de.txt`);
  writeFileSync(`${folder}/ja.txt`, `${'あ'.repeat(249)}\n`);
  const { status, output } = submit(['--dry-run', '--edge']);
  expect(status, output).toBe(0);
  expect(output).toContain('docs/store/de.txt is missing');
  expect(output).toContain('docs/store/ja.txt has only 249');
  expect(output).not.toContain('en.txt');
});

test('a dry run that npm took for its own stays a dry run, and shows no secret', () => {
  const { status, output } = submit(['--firefox'], { env: { npm_config_dry_run: 'true', FIREFOX_JWT_SECRET: 'hush' } });
  expect(status, output).toBe(0);
  expect(output).toMatch(/^Dry run/);
  expect(output).not.toMatch(/hush|chrome/i);
});

test('Edge gets the Chrome zip when it is named, or once one of its credentials is set', () => {
  const edgeZip = /EDGE_ZIP=\S+-chrome\.zip/;
  expect(submit(['--dry-run']).output).not.toMatch(edgeZip);
  expect(submit(['--dry-run'], { env: { EDGE_PRODUCT_ID: 'id' } }).output).toMatch(edgeZip);

  test.skip(process.platform === 'win32', 'the stand-in for wxt is a shell script');
  const PATH = test.info().outputPath();
  writeFileSync(`${PATH}/wxt`, '#!/bin/sh\necho "$1 $EDGE_ZIP $CHROME_ZIP"', { mode: 0o755 });
  const env = { PATH, EDGE_PRODUCT_ID: 'id', EDGE_CLIENT_ID: 'client', EDGE_API_KEY: 'key' };
  expect(submit(['--edge'], { env })).toEqual({
    status: 0,
    output: expect.stringMatching(/^submit \S+-chrome\.zip \n/),
  });
});

test('a submission stops at a missing zip, missing credentials, a bad setting or a mistyped flag', () => {
  const refusal = (text) => ({ status: 1, output: expect.stringContaining(text) });
  expect(submit(['--dry-run'], { hasZips: false })).toEqual(refusal('npm run zip'));
  expect(submit([])).toEqual(refusal('Nothing was sent. Set these in .env.submit: CHROME_EXTENSION_ID'));
  expect(submit(['--dry-run'], { env: { FIREFOX_CHANNEL: 'secret' } })).toEqual(refusal('firefox.channel'));
  expect(submit(['--dryrun'])).toEqual(refusal('Cannot read "--dryrun"'));
});
