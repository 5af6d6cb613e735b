import { globSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = globSync('tests/unit/**/*.test.ts').map((path) => path.replaceAll('\\', '/'));
/** Starting a process for a file takes longer than most files, so only those that replace modules or globals get one. */
const replacesThings = (path: string): boolean => /\bvi\.|fakeBrowser|globalThis/.test(readFileSync(path, 'utf8'));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // The largest imports take seconds on a busy machine.
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'pure', include: files.filter((path) => !replacesThings(path)), isolate: false } },
      { extends: true, test: { name: 'isolated', include: files.filter(replacesThings) } },
    ],
  },
});
