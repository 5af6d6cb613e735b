import { requireProgram } from '../../../scripts/programs.ts';

export default async function globalSetup() {
  for (const name of ['chromium', 'firefox', 'Xvfb', 'xdotool', 'xwd'] as const) requireProgram(name);
}
