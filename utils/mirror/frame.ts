/** A point in the top layer that follows an element, and gives what is drawn in it that element's coordinates. */
import { showBox } from '../page/drawing/overlay.ts';
import { isInTopLayer } from '../page/elements/computed-style.ts';
import { pathOf } from '../page/elements/tree.ts';
import { isPlain, type Space } from '../page/geometry/space.ts';

/** The anchor carries it along with scrolling and layout, with no script. */
const ANCHOR_CSS = 'position-anchor:auto;left:anchor(left,0px);top:anchor(top,0px);position-visibility:always';
const FRAME_CSS = 'width:0;height:0;left:0;top:0;transform-origin:0 0;transform:none;zoom:1;contain:layout style size';

/** Layout works in steps of about 1/60 px, so it cannot come much closer than this. */
const CLOSE_PX = 0.03;
/** An error that moving does not change is the browser's rounding. */
const MAX_TRIES = 2;

export interface Frame {
  element: HTMLElement;
  /** Anchors it, and scales and turns it like `space`. */
  align(space: Space): void;
  /** Aligns it too, and gives where it then is. This forces a layout if anything has changed. */
  locate(space: Space): Space;
  /** Moves it from where it was found to where it should be. Gives false if it was there already. */
  correct(found: Space, wanted: Space): boolean;
  /** False once the page has removed it, or has raised its element over it, as fullscreen does. */
  isAttached(): boolean;
}

/**
 * Firefox blends a fixed box over the page in every frame of its motion, and draws an absolute one with the page.
 * That one scrolls with the page, so it serves only a text that does too.
 */
function positionFor(path: Element[]): string {
  const staysOnScreen = (node: Element): boolean =>
    /fixed|sticky/.test(getComputedStyle(node).position) || isInTopLayer(node);
  return import.meta.env.FIREFOX && !path.some(staysOnScreen) ? 'absolute' : 'fixed';
}

export function showFrame(near: Element, takesPointer: boolean, signal: AbortSignal): Frame {
  const path = pathOf(near);
  const anchor = path.find((node) => node instanceof HTMLElement);
  const layer = path.find(isInTopLayer);
  const element = showBox(`${FRAME_CSS};position:${positionFor(path)}`, signal, { anchor, takesPointer });
  const { style } = element;
  let isAnchored = false;
  const margin = { x: 0, y: 0 };
  let [lastError, tries] = ['', 0];

  const parentZoom = (): number => (element.getRootNode() as ShadowRoot).host?.parentElement?.currentCSSZoom ?? 1;

  function align({ matrix, zoom }: Space): void {
    // Not sooner: Chromium would lay the page out on the spot to show a popover that has these styles.
    if (!isAnchored) style.cssText += ANCHOR_CSS;
    isAnchored = true;
    style.transform = isPlain(matrix) ? 'none' : `matrix(${matrix},0,0)`;
    // The body or a dialog may have a zoom of its own.
    style.zoom = `${zoom / parentZoom()}`;
  }

  return {
    element,
    align,
    isAttached: () => element.matches(':popover-open') && (!near.isConnected || path.find(isInTopLayer) === layer),
    locate(space) {
      align(space);
      const { x, y } = element.getBoundingClientRect();
      return { ...space, origin: { x, y } };
    },
    // Firefox's anchors leave transforms out, and no anchor lies on a whole pixel for sure.
    correct(found, wanted) {
      const [x, y] = [wanted.origin.x - found.origin.x, wanted.origin.y - found.origin.y];
      tries = `${[x, y]}` === lastError ? tries + 1 : 0;
      lastError = `${[x, y]}`;
      if (Math.hypot(x, y) < CLOSE_PX || tries >= MAX_TRIES) return false;
      margin.x += x / wanted.zoom;
      margin.y += y / wanted.zoom;
      style.margin = `${margin.y}px 0 0 ${margin.x}px`;
      return true;
    },
  };
}
