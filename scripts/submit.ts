// npm run submit [-- --dry-run] [-- --chrome | --firefox | --edge]: sends the zips to the stores, through `wxt submit`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { resolveConfig, validateConfig } from 'publish-browser-extension';
import { FIREFOX_ID } from './launch.ts';

interface Store {
  /** The environment variables of `wxt submit` that are the same for everyone. */
  settings: Record<string, string>;
  /** Those that belong to an account. */
  credentials: string[];
  /** Unless it is named, it is left out for whoever has set none of its credentials. */
  isOptional?: boolean;
}

const CREDENTIALS_FILE = '.env.submit';
/** Edge Add-ons wants a description of this length for each language in the zip. */
const MIN_DESCRIPTION_CHARS = 250;

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const zipOf = (name: string): string => `.output/fitscroll-${version}-${name}.zip`;

const STORES: Record<string, Store> = {
  '--chrome': {
    settings: { CHROME_ZIP: zipOf('chrome'), CHROME_API_VERSION: 'v2' },
    credentials: [
      'CHROME_EXTENSION_ID',
      'CHROME_PUBLISHER_ID',
      'CHROME_SERVICE_ACCOUNT_CLIENT_EMAIL',
      'CHROME_SERVICE_ACCOUNT_PRIVATE_KEY',
    ],
  },
  '--firefox': {
    settings: {
      FIREFOX_ZIP: zipOf('firefox'),
      FIREFOX_SOURCES_ZIP: zipOf('sources'),
      FIREFOX_EXTENSION_ID: FIREFOX_ID,
    },
    credentials: ['FIREFOX_JWT_ISSUER', 'FIREFOX_JWT_SECRET'],
  },
  '--edge': {
    settings: { EDGE_ZIP: zipOf('chrome') },
    credentials: ['EDGE_PRODUCT_ID', 'EDGE_CLIENT_ID', 'EDGE_API_KEY'],
    isOptional: true,
  },
};

function usualStores(): Store[] {
  const stores: Store[] = [];
  for (const [flag, store] of Object.entries(STORES)) {
    if (!store.isOptional || store.credentials.some((name) => process.env[name])) stores.push(store);
    else console.log(`${flag} is left out. To send to that store too, set: ${store.credentials.join(', ')}`);
  }
  return stores;
}

function readArguments(args: string[]): { stores: Store[]; isDryRun: boolean } {
  const unknown = args.find((arg) => !Object.hasOwn(STORES, arg) && arg !== '--dry-run' && arg !== '--');
  if (unknown)
    throw new Error(`Cannot read "${unknown}". Use: npm run submit -- [--dry-run] [--chrome] [--firefox] [--edge]`);
  const chosen = Object.entries(STORES).flatMap(([flag, store]) => (args.includes(flag) ? [store] : []));
  return {
    stores: chosen.length > 0 ? chosen : usualStores(),
    // npm keeps a `--dry-run` that has no `--` before it, and passes it on in this way.
    isDryRun: args.includes('--dry-run') || process.env.npm_config_dry_run === 'true',
  };
}

/** The descriptions are pasted into each store by hand, so a lacking one is named and stops nothing. */
function lackingDescriptions(zip: string): string[] {
  return Object.keys(unzipSync(readFileSync(zip))).flatMap((entry) => {
    const [, locale] = entry.match(/^_locales\/(.+)\/messages\.json$/) ?? [];
    if (!locale) return [];
    const path = `docs/store/${locale}.txt`;
    if (!existsSync(path)) return `${path} is missing`;
    const chars = [...readFileSync(path, 'utf8').trim()].length;
    return chars < MIN_DESCRIPTION_CHARS ? `${path} has only ${chars}` : [];
  });
}

/** `wxt submit --dry-run` signs in to each store. This makes the checks that come before that, and no request. */
function dryRun(settings: Record<string, string>, missing: string[]): void {
  for (const name of missing) process.env[name] = 'not set';
  validateConfig(resolveConfig({}));
  console.log('Dry run: nothing was sent. `wxt submit` would run with:');
  for (const [name, value] of Object.entries(settings)) console.log(`  ${name}=${value}`);
  if (missing.length > 0) console.log(`It would also need, in ${CREDENTIALS_FILE}: ${missing.join(', ')}`);
  const lacking = lackingDescriptions(settings.FIREFOX_ZIP ?? zipOf('chrome'));
  if (lacking.length > 0)
    console.log(`Each language needs a description of ${MIN_DESCRIPTION_CHARS} characters: ${lacking.join(', ')}`);
}

function submit({ stores, isDryRun }: { stores: Store[]; isDryRun: boolean }): void {
  const settings: Record<string, string> = Object.assign({}, ...stores.map((store) => store.settings));
  Object.assign(process.env, settings);
  const absentZip = Object.values(settings).find((value) => value.endsWith('.zip') && !existsSync(value));
  if (absentZip) throw new Error(`${absentZip} does not exist. Make it with: npm run zip`);
  const missing = stores.flatMap(({ credentials }) => credentials).filter((name) => !process.env[name]);
  if (isDryRun) dryRun(settings, missing);
  else if (missing.length > 0)
    throw new Error(`Nothing was sent. Set these in ${CREDENTIALS_FILE}: ${missing.join(', ')}`);
  else process.exitCode = spawnSync('wxt submit', { stdio: 'inherit', shell: true }).status ?? 1;
}

try {
  if (existsSync(CREDENTIALS_FILE)) process.loadEnvFile(CREDENTIALS_FILE);
  submit(readArguments(process.argv.slice(2)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
