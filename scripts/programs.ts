import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface Program {
  /** The environment variable that overrides the search. */
  setting?: string;
  commands: string[];
  usualPaths?: string[];
  debianPackages: string[];
}

const FONT_PACKAGES = ['fonts-dejavu-core', 'fonts-liberation', 'fonts-noto-color-emoji', 'fonts-wqy-microhei'];

const PROGRAMS = {
  chromium: {
    setting: 'FITSCROLL_CHROMIUM',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    usualPaths: [
      '/snap/bin/chromium',
      '/opt/google/chrome/chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      `${process.env.LOCALAPPDATA}\\Google\\Chrome\\Application\\chrome.exe`,
    ],
    debianPackages: ['chromium', ...FONT_PACKAGES],
  },
  firefox: {
    setting: 'FITSCROLL_FIREFOX',
    commands: ['firefox-esr', 'firefox'],
    usualPaths: [
      '/opt/firefox/firefox',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    debianPackages: ['firefox-esr', ...FONT_PACKAGES],
  },
  Xvfb: { commands: ['Xvfb'], debianPackages: ['xvfb', 'xkb-data', 'x11-xkb-utils'] },
  xdotool: { commands: ['xdotool'], debianPackages: ['xdotool'] },
  xwd: { commands: ['xwd'], debianPackages: ['x11-apps'] },
} satisfies Record<string, Program>;

type ProgramName = keyof typeof PROGRAMS;

function search({ commands, usualPaths = [] }: Program): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...usualPaths].find((path) => existsSync(path));
}

const chosenPath = ({ setting }: Program): string | undefined => setting && process.env[setting];

/** Whether a program is there, or has been named in its setting. */
export const hasProgram = (name: ProgramName): boolean => Boolean(chosenPath(PROGRAMS[name]) || search(PROGRAMS[name]));

/** As root on Debian, installs those that are missing, in one go. */
export function installMissing(names: readonly ProgramName[]): void {
  const missing = names.filter((name) => !hasProgram(name)).map((name): Program => PROGRAMS[name]);
  const packages = [...new Set(missing.flatMap(({ debianPackages }) => debianPackages))];
  if (packages.length === 0 || process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  console.log(`Installing ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    spawnSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  }
}

/** The path of a program: from its setting, PATH or the usual places, installed first where that is possible. */
export function requireProgram(name: ProgramName): string {
  const program: Program = PROGRAMS[name];
  const chosen = chosenPath(program);
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`${program.setting} is set to ${chosen}, which does not exist.`);
    return chosen;
  }
  installMissing([name]);
  const path = search(program);
  if (path) return path;
  const orSet = program.setting ? `, or set ${program.setting} to its path` : '';
  throw new Error(
    `${name} was not found. Install it (on Debian: sudo apt-get install ${program.debianPackages.join(' ')})${orSet}.`,
  );
}
