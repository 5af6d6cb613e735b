/** A kind as a page would send it. With `isInsisted`, it needs the user style sheet. */
export const kindNamed = (selector, isInsisted = false) => ({
  selector,
  hosts: [],
  freed: [],
  siteLines: 1,
  ...(isInsisted && { insisted: ['nowrap', 'none', 'none'] }),
});
