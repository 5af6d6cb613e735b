/** Where each aid helps, from a region's roles, structure and geometry. Pure. */

import type { AidKey } from '../settings/aid-keys.ts';

export interface Traits {
  /** The axis that it mainly scrolls on. */
  axis: 'x' | 'y';
  /** The roles, given or implied, of the region, of the wrappers close around it and of the list in it. */
  roles: string[];
  /** The words in their ids, classes and labels. */
  words: string[];
  /** A `surface` is a map or a canvas. */
  content: 'editor' | 'code' | 'surface' | 'other';
  /** `beside` is a column next to the page's main content. */
  place: 'floating' | 'beside' | 'flow';
  /** What its items are, if it has any. */
  items?: Items;
  /** A lone text field stands right under it. */
  hasComposer: boolean;
  /** Screen readers announce what is added to it. */
  isLive: boolean;
  hasScrollbar: boolean;
  /** It is itself what floats, and draws the background that hides the page. */
  isOpaqueLayer: boolean;
}

export interface Items {
  /** They are paragraphs and headings. */
  areProse: boolean;
  /** They are of one tag and of about one size. */
  areAlike: boolean;
  /** Each is a link, a button or a choice. */
  areChoices: boolean;
  /** The last one carries a later time than the first. */
  areOldestFirst: boolean;
}

const LOG_ROLES = ['log', 'feed'];
const CHOICE_ROLES = ['menu', 'menubar', 'listbox', 'tablist', 'tree', 'navigation', 'toolbar', 'radiogroup'];
const LIST_ROLES = [...LOG_ROLES, ...CHOICE_ROLES, 'list'];
const LOG_WORDS = ['log', 'logs', 'chat', 'chatbox', 'chatlog', 'messages', 'feed', 'console', 'timeline'];

const hasAny = (found: string[], sought: string[]): boolean => found.some((name) => sought.includes(name));

const isWorkArea = ({ content }: Traits): boolean => content === 'editor' || content === 'surface';

function isLog(traits: Traits): boolean {
  const { axis, roles, words, content, items, hasComposer, isLive } = traits;
  if (isWorkArea(traits)) return false;
  if (hasAny(roles, LOG_ROLES)) return true;
  if (axis === 'x' || hasAny(roles, CHOICE_ROLES) || items?.areChoices) return false;
  // Code about a log is not one.
  if (content === 'code') return isLive || hasAny(words, ['log', 'logs']);
  return hasAny(words, LOG_WORDS) || (items !== undefined && (isLive || hasComposer || items.areOldestFirst));
}

function isListOrStrip({ roles, content, items }: Traits): boolean {
  return content === 'other' && (hasAny(roles, LIST_ROLES) || (items !== undefined && !items.areProse));
}

/** Unclip is not here: it is for regions that fit, and has its own rule. */
export const SUITS: Record<Exclude<AidKey, 'unclip'>, (traits: Traits) => boolean> = {
  flashScrollbars: (traits) => !traits.hasScrollbar && !isWorkArea(traits),
  // A fade takes the region's background too, so the page would show through a menu.
  fadeEdges: (traits) => isListOrStrip(traits) && !traits.isOpaqueLayer,
  snapToItems: ({ content, items }) => content === 'other' && items?.areAlike === true && !items.areProse,
  startPosition: isLog,
  keepClear: ({ content }) => content === 'other',
  keepInside: ({ axis, place }) => axis === 'y' && place !== 'flow',
};

/** `cutsDecoration` tells whether the region's edge cuts a shadow, or would cut a focus ring. */
export const suitsUnclip = (content: Traits['content'], cutsDecoration: () => boolean): boolean =>
  content === 'other' && cutsDecoration();
