/** A kind as a page would send it. With `isImportant`, it needs the user style sheet. */
export const kindNamed = (selector, isImportant = false) => ({
  selector,
  hosts: [],
  rules: [],
  ...(isImportant && { siteImportantValues: { 'text-wrap-mode': 'nowrap', '-webkit-line-clamp': 'none' } }),
});
