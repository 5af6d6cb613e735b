/** What a person can press, or point at as one thing. */

const withRoles = (tags: string, roles: string): string =>
  [tags, ...roles.split(' ').map((role) => `[role=${role}]`)].join();

export const CONTROL = withRoles(
  'a[href],button,label,summary,input,select,textarea,[onclick]',
  'link button checkbox switch tab option menuitem menuitemradio menuitemcheckbox',
);
export const CELL = withRoles('td,th', 'cell gridcell columnheader rowheader');
export const ROW = withRoles('tr,li,option', 'row listitem treeitem');
/** A select that shows its options as rows. */
export const LIST_BOX = 'select[multiple],select[size]:not([size="0"],[size="1"])';
