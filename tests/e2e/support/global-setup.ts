import { requireProgram } from '../../../scripts/programs.ts';
import { buildGallery } from '../../pages/gallery/build.ts';

export default async function globalSetup() {
  for (const name of ['chromium', 'firefox', 'Xvfb', 'xdotool', 'xwd'] as const) requireProgram(name);
  await buildGallery();
}
