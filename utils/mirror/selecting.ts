/** A drag over a moving text selects the real words that were seen. */

import type { Point } from '../page/geometry/rect.ts';
import { spaceOf, toLocal } from '../page/geometry/space.ts';
import { adoptSheet, type Root } from '../page/restyling/adopted.ts';
import { childController, listen } from '../page/scheduling/lifetime.ts';
import { pointOf } from './clicks.ts';
import { type Caret, caretAt, createBox, placeCss, rectsBetween } from './copy.ts';
import type { Mirror } from './mirror.ts';
import type { MirrorPlan } from './plan.ts';
import { isOnView } from './pressing.ts';

/** A drag may stray this far from the text, and still select in it. */
const STRAY_PX = 12;
/** The real selection is as tall as its line, and would show above and below the mirror. */
const UNSEEN_SELECTION = '::selection{background:#0000!important}';

/** Chromium keeps a shadow root's selection on that root. */
const selectionAround = (node: Node): Selection | null =>
  (node.getRootNode() as Partial<Pick<Document, 'getSelection'>>).getSelection?.() ?? getSelection();

export function holdsSelection(element: Element): boolean {
  const selection = selectionAround(element);
  return selection?.type === 'Range' && selection.containsNode(element, true);
}

function wordAround({ node, offset }: Caret): [Caret, Caret] {
  const { index = offset, segment = '' } =
    new Intl.Segmenter(undefined, { granularity: 'word' })
      .segment(node.data)
      .containing(Math.min(offset, node.length - 1)) ?? {};
  return [
    { node, offset: index },
    { node, offset: index + segment.length },
  ];
}

function drawSelection({ track, copies }: Mirror, { cut }: MirrorPlan, range: Range, layer: HTMLElement): void {
  const { x, y } = track.getBoundingClientRect();
  const space = { ...spaceOf(cut.element).space, origin: { x, y } };
  const rects = copies
    .flatMap(({ texts }) => texts)
    .flatMap(({ node, part: { source, offset } }) => {
      if (!source || !range.intersectsNode(source)) return [];
      const start = range.startContainer === source ? Math.max(range.startOffset - offset, 0) : 0;
      const end = range.endContainer === source ? Math.min(range.endOffset - offset, node.length) : node.length;
      return start < end ? rectsBetween(node, start, end) : [];
    });
  layer.replaceChildren(...rects.map((rect) => createBox(`${placeCss(toLocal(space, rect))}background:Highlight`)));
}

/**
 * Moves a selection that begins on the mirror to the real words that were seen there, and draws it.
 * Calls `onChange` with whether one is drawn, and `onOther` for a selection that the mirror cannot show.
 */
export function selectSeenText(
  mirror: Mirror,
  plan: MirrorPlan,
  signal: AbortSignal,
  onChange: (isSelected: boolean) => void,
  onOther: () => void,
): void {
  const { element, run } = plan.cut;
  let press: { from: Point; to: Point; count: number; hasSelected?: boolean } | undefined;
  let drawn: { layer: HTMLElement; controller: AbortController } | undefined;

  function startDrawing(): NonNullable<typeof drawn> {
    const controller = childController(signal);
    const root = element.getRootNode() as Root;
    adoptSheet(UNSEEN_SELECTION, () => [root], controller.signal);
    return { layer: createBox('left:0;top:0;opacity:0.5'), controller };
  }

  function wantedEnds({ from, to, count }: NonNullable<typeof press>): [Caret, Caret] | undefined {
    const [anchor, focus] = [caretAt(mirror.copies, from), caretAt(mirror.copies, to)];
    // A triple click takes the whole line, wherever it is.
    return anchor && focus && count < 3 ? (count === 2 ? wordAround(anchor) : [anchor, focus]) : undefined;
  }

  function update(): void {
    const selection = selectionAround(element);
    // The browser's own drag empties the selection where the real letter under the pointer is the one that it starts at.
    const isSelecting = holdsSelection(element) || press?.hasSelected;
    if (!selection || !isSelecting) {
      drawn?.layer.remove();
      drawn?.controller.abort();
      drawn = undefined;
      onChange(false);
      return;
    }
    const ends = press && wantedEnds(press);
    if (press && ends) {
      press.hasSelected = true;
      const [anchor, focus] = ends;
      const isThere =
        selection.anchorNode === anchor.node &&
        selection.anchorOffset === anchor.offset &&
        selection.focusNode === focus.node &&
        selection.focusOffset === focus.offset;
      if (!isThere) selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
    }
    if (!press || !isOnView(plan, press.to, STRAY_PX)) {
      onOther();
      return;
    }
    drawn ??= startDrawing();
    mirror.track.prepend(drawn.layer);
    drawSelection(mirror, plan, selection.getRangeAt(0), drawn.layer);
    onChange(true);
  }

  listen<MouseEvent>(window, 'mousedown', signal, (event) => {
    const from = pointOf(event);
    // The right button opens the menu for the selection that is there.
    if (event.button === 0)
      press = run && event.isTrusted && isOnView(plan, from) ? { from, to: from, count: event.detail } : undefined;
  });
  listen<MouseEvent>(window, 'mousemove', signal, (event) => {
    if (press && event.buttons === 1) press.to = pointOf(event);
  });
  listen<KeyboardEvent>(window, 'keydown', signal, () => {
    press = undefined;
  });
  listen(window, 'mouseup', signal, () => {
    if (!press) return;
    update();
    press.hasSelected = false;
  });
  listen(document, 'selectionchange', signal, update);
}
