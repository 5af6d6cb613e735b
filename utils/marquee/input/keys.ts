/** What a key means to moving text. Pure. */
import type { Settings } from '../../settings/schema.ts';

type Key = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey'>;

/** The key that unfolds a text when it is tapped, and speeds it up while it is held. */
export const UNFOLD_KEYS = {
  shift: { name: 'Shift', flag: 'shiftKey' },
  ctrl: { name: 'Control', flag: 'ctrlKey' },
  none: undefined,
} as const satisfies Record<Settings['unfoldKey'], unknown>;

/** On a layout with no Latin letters, browsers know their shortcuts by the key's place. */
const isLetterF = ({ key = '', code }: Key): boolean =>
  /^[ -~]$/.test(key) ? key.toLowerCase() === 'f' : code === 'KeyF';

/** Find-in-page stops the motion too, so that it finds and marks the real text. */
export const stopsMotion = (event: Key): boolean =>
  event.key === 'Escape' || event.key === 'F3' || ((event.ctrlKey || event.metaKey) && isLetterF(event));
