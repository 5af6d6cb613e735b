/** The colours of a card, which are those that are seen at its text. Reads only. */

import { nearPathOf } from '../page/elements/tree.ts';
import type { Cut } from '../truncation/cut.ts';
import { backdropOf } from './backdrop.ts';
import { filterOf, filtersBackground, paintingPath } from './filters.ts';
import type { Surroundings } from './surroundings.ts';

export interface CardColors {
  background: string;
  /** The filters that act on the text and its background, and those that act on the text alone. */
  filter: string;
  textFilter: string;
  veils: string[];
}

export function cardColorsOf(cut: Cut, { beneath, veils }: Surroundings): CardColors {
  const { css, owner } = backdropOf(cut, beneath);
  const [path, ownerPath] = [paintingPath(nearPathOf(cut.element)), owner ? nearPathOf(owner) : []];
  return {
    background: css,
    filter: filterOf(path.filter((node) => filtersBackground(node, ownerPath))),
    textFilter: filterOf(path.filter((node) => !filtersBackground(node, ownerPath))),
    veils,
  };
}
