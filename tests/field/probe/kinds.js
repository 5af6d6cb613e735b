import { ancestorsOf, isElement } from './tree.js';

const nameOf = (element) => element.localName + (element.classList[0] ? `.${element.classList[0]}` : '');

/** A name that like elements share, and that is the same in two loads of a page. */
export function kindOf(node) {
  const element = isElement(node) ? node : node?.parentElement;
  if (!element) return node?.nodeType === Node.DOCUMENT_NODE ? 'the page' : 'an unknown node';
  const named = ancestorsOf(element).find(({ classList }) => classList.length > 0);
  return named && named !== element ? `${nameOf(named)} ${element.localName}` : nameOf(element);
}
