import { installMissing, requireProgram } from '../../../scripts/programs.ts';
import { buildGallery } from '../../pages/gallery/build.ts';

export default async function globalSetup() {
  const programs = ['chromium', 'firefox', 'Xvfb', 'xdotool', 'xwd'] as const;
  installMissing(programs);
  for (const name of programs) requireProgram(name);
  await buildGallery();
}
