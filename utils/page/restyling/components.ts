/** Puts rules in force in the document and in the shadow trees of certain components. */

import { onAbort } from '../scheduling/lifetime.ts';
import { adoptSheet, type Root, type Sheet } from './adopted.ts';

/** The trees that a sheet is for: the document, and the shadow roots of the elements with these tag names. */
export interface Trees {
  hosts: readonly string[];
  openRoot(host: Element): ShadowRoot | null | undefined;
}

function hostsIn(parent: ParentNode, { hosts }: Trees): Element[] {
  return hosts.length > 0 ? [...parent.querySelectorAll(hosts.join())] : [];
}

export function rootsOf(trees: Trees): Root[] {
  const roots: Root[] = [document];
  for (const root of roots) {
    for (const host of hostsIn(root, trees)) roots.push(...[trees.openRoot(host) ?? []].flat());
  }
  return roots;
}

/** No rule of the document reaches into a shadow tree, so each new component is handed the sheet before it is painted. */
export function watchRoots(trees: Trees, signal: AbortSignal, onRoot: (root: Root) => void): void {
  const additions = new MutationObserver((records) => {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node.nodeType !== Node.ELEMENT_NODE) continue;
      const element = node as Element;
      if (element.matches(trees.hosts.join())) visitHost(element);
      hostsIn(element, trees).forEach(visitHost);
    }
  });
  // An element that gets its shadow root later changes nothing but its size.
  const waiting = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const root = trees.openRoot(target);
      if (root || !target.isConnected) waiting.unobserve(target);
      if (root) visitRoot(root);
    }
  });

  function visitHost(host: Element): void {
    const root = trees.openRoot(host);
    if (root) visitRoot(root);
    else if (host.localName.includes('-')) waiting.observe(host);
  }

  function visitRoot(root: Root): void {
    onRoot(root);
    if (trees.hosts.length > 0) additions.observe(root, { childList: true, subtree: true });
    hostsIn(root, trees).forEach(visitHost);
  }

  visitRoot(document);
  onAbort(signal, () => {
    additions.disconnect();
    waiting.disconnect();
  });
}

/** Also acts on the trees that come later. Without hosts, that takes no script. */
export function adoptInTrees(css: string, trees: Trees, signal: AbortSignal): Sheet {
  const sheet = adoptSheet(css, () => rootsOf(trees), signal);
  watchRoots(trees, signal, (root) => sheet.renew([root]));
  return sheet;
}
