/** Puts what "Show whole titles" did into words, a table and pictures. */
import { savePicture } from './sheet.ts';
import { shareOf, tally } from './table.ts';

const textsOf = (all, areTitles) =>
  all('views').flatMap(({ texts }) => texts.filter(({ isTitle }) => isTitle === areTitles));

export const WHOLE_COLUMNS = {
  'Titles let out': (all) => shareOf(textsOf(all, true), ({ isLetOut }) => isLetOut),
  'Titles cut after growing': (all) => (all('cutLater').length > 0 ? all('cutLater').reduce((a, b) => a + b) : '–'),
  'Other cut texts let out': (all) => shareOf(textsOf(all, false), ({ isLetOut }) => isLetOut),
  Harm: (all) => all('harm').length,
};

export async function reportWhole({ views }, sheet) {
  for (const { name, texts, before, after } of views) {
    for (const [word, isWanted] of [
      ['let out', true],
      ['left', false],
    ]) {
      const kinds = texts.filter(({ isLetOut }) => isLetOut === isWanted).map(({ kind }) => kind);
      console.log(`  ${name}: ${kinds.length} ${word}${kinds.length > 0 ? ` (${tally(kinds)})` : ''}`);
    }
    const file = `${sheet}-whole-${name.replaceAll(' ', '-')}`;
    await savePicture(`${file}-before`, before);
    await savePicture(`${file}-after`, after);
  }
}
