import { defineConfig } from '@playwright/test';
import { BROWSERS } from './scripts/test-platform.ts';

export default defineConfig<object, { kind: string }>({
  testDir: 'tests/e2e',
  globalSetup: './tests/e2e/support/global-setup.ts',
  // A third of a test is spent waiting, so three browsers fill two cores.
  workers: 3,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 8000 },
  reporter: [['list'], ['./scripts/skipped-reporter.ts']],
  // The release tests come last: they start no browser, and fill the time until the other workers have ended.
  projects: [...BROWSERS.map((kind) => ({ name: kind, use: { kind } })), { name: 'release', testDir: 'tests/release' }],
});
