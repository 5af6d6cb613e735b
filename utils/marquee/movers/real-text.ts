import { holdStyles, mark } from '../../page/styles.ts';
import type { Cut } from '../../truncation/cut.ts';
import { MOVE_MARK } from './sheet.ts';

/** Drops the ellipsis, which would hide a word in mid-text. A clamp lays out all its lines, in a box of the same size. */
export function markForMoving({ element, kind, axis }: Cut, change: 'box' | 'offset', signal: AbortSignal): void {
  if (kind === 'clamp') {
    const size = getComputedStyle(element)[axis.size];
    holdStyles(element, { [axis.name === 'x' ? 'maxWidth' : 'maxHeight']: size }, signal);
  }
  mark(element, MOVE_MARK, kind === 'clamp' ? `${change} lines` : change, signal);
}
