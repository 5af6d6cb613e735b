/** The page's side of "Never scroll this". */
import { browser } from 'wxt/browser';
import type { ExclusionOutcome } from '../../utils/extension/messages.ts';
import { exclusionFor } from '../../utils/marquee/exclusion.ts';
import { showOutlines } from '../../utils/page/drawing/notices.ts';
import { showNotice } from '../../utils/page/drawing/undo-notice.ts';

const MAX_OUTLINED = 200;
const MESSAGES = { done: 'neverScrollDone', nothing: 'neverScrollNothing', failed: 'neverScrollFailed' } as const;

/** Outlines the texts of the same kind, and gives their selector. */
export function markKind(text: Element, signal: AbortSignal): string {
  const selector = exclusionFor(text);
  const alike = (text.getRootNode() as Document).querySelectorAll(selector);
  showOutlines([...new Set([text, ...[...alike].slice(0, MAX_OUTLINED)])], [], signal);
  return selector;
}

/** Resolves to whether the user has taken it back. */
export function showOutcome(outcome: ExclusionOutcome, signal: AbortSignal): Promise<boolean> {
  const undoLabel = outcome === 'done' ? browser.i18n.getMessage('neverScrollUndo') : undefined;
  return showNotice(browser.i18n.getMessage(MESSAGES[outcome]), undoLabel, signal);
}
