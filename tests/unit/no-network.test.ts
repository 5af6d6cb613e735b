import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

/** `download` is the option with which the CSV parser would fetch its input. */
const NETWORK =
  /\bfetch\(|XMLHttpRequest|WebSocket|EventSource|WebTransport|RTCPeer|sendBeacon|setUninstallURL|download: |(src=|url\(|@import )["']?(https?:)?\/\//;

test('no part of the extension uses the network', () => {
  const paths = globSync('{entrypoints,components,utils}/**/*.{ts,tsx,html,css}');
  expect(paths.length).toBeGreaterThan(100);
  expect(paths.filter((path) => NETWORK.test(readFileSync(path, 'utf8')))).toEqual([]);
});
