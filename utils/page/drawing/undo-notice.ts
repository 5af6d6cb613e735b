/** A message at the foot of the window, with a button that takes the change back. */
import { after, childController, listen, onAbort } from '../scheduling/lifetime.ts';
import { showBox } from './overlay.ts';

const SHOWN_MS = { plain: 3000, withButton: 10_000 };
const NOTICE_CSS =
  'inset:auto 0 24px;margin:auto;width:fit-content;max-width:92vw;display:flex;align-items:center;gap:16px;' +
  'padding:10px 16px;border-radius:10px;background:#17181c;color:#fff;border:1px solid #fff5;' +
  'font:14px/20px system-ui,sans-serif;pointer-events:auto;unicode-bidi:plaintext';
const BUTTON_CSS = 'all:unset;color:#9db4ff;font-weight:600;cursor:pointer;padding:10px;margin:-10px;flex:none';

let shown: AbortController | undefined;

/** Resolves when the notice has gone, to whether its button was pressed. */
export function showNotice(text: string, undoLabel: string | undefined, signal: AbortSignal): Promise<boolean> {
  shown?.abort();
  const controller = childController(signal);
  shown = controller;
  const anchor = [...document.querySelectorAll<HTMLElement>(':modal')].at(-1);
  const box = showBox(NOTICE_CSS, controller.signal, { anchor, takesPointer: true });
  box.textContent = text;
  let isUndone = false;
  if (undoLabel) {
    const button = box.appendChild(document.createElement('button'));
    button.style.cssText = BUTTON_CSS;
    button.textContent = undoLabel;
    listen(button, 'click', controller.signal, ({ isTrusted }) => {
      isUndone = isTrusted;
      controller.abort();
    });
  }
  after(undoLabel ? SHOWN_MS.withButton : SHOWN_MS.plain, controller.signal, () => controller.abort());
  return new Promise((done) => onAbort(controller.signal, () => done(isUndone)));
}
