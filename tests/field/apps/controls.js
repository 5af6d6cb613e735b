/** What every app has, so that the run can make it grow and open a dialog over it. */

/** A dialog with the usual scroll lock, which saves the computed `overflow` and writes it back afterwards. */
function openLockingDialog() {
  const locked = [document.documentElement, document.body].map((box) => [box, getComputedStyle(box).overflow]);
  for (const [box] of locked) box.style.overflow = 'hidden';
  const dialog = Object.assign(document.createElement('dialog'), { textContent: 'All is saved.' });
  dialog.addEventListener('close', () => {
    for (const [box, overflow] of locked) box.style.overflow = overflow;
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}

/** Makes a page that fitted the window longer than it. */
function addNotes() {
  const notes = Array.from({ length: 30 }, (_, index) => `<p>Note ${index + 1}</p>`);
  document.querySelector('#root').insertAdjacentHTML('beforeend', notes.join(''));
}

/** Puts a toolbar and `html` into the page of an app that has no components of its own for that. */
export function drawPage(html, { onFilter, onMore = addNotes }) {
  document.querySelector('#root').innerHTML = `<p>
    <input id="filter" placeholder="Filter"> <button id="more">More</button> <button id="dialog">Save</button>
    <output>Nothing chosen</output></p>${html}`;
  document.querySelector('#filter').addEventListener('input', ({ target }) => onFilter?.(target.value));
  document.querySelector('#more').addEventListener('click', onMore);
  document.querySelector('#dialog').addEventListener('click', openLockingDialog);
}

export function report(text) {
  document.querySelector('output').value = text;
}
