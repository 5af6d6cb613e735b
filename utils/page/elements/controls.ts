/** What a person can press, type in, or point at as one thing. */

const withRoles = (tags: string, roles: string): string =>
  [tags, ...roles.split(' ').map((role) => `[role=${role}]`)].join();

export const CONTROL = withRoles(
  'a[href],button,label,summary,input,select,textarea,[onclick]',
  'link button checkbox switch tab option menuitem menuitemradio menuitemcheckbox',
);
export const CELL = withRoles('td,th', 'cell gridcell columnheader rowheader');
export const ROW = withRoles('tr,li,option', 'row listitem treeitem');
export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
export const DIALOG = withRoles('dialog,[aria-modal=true]', 'dialog alertdialog');
/** A list of choices, which mostly floats over the page. */
export const MENU = '[role=menu],[role=listbox]';
/** Markup that the user edits in place. */
export const EDITABLE = '[contenteditable]:not([contenteditable=false i])';
/** That, and the other boxes for lines of text. */
export const EDITOR = withRoles(`${EDITABLE},textarea`, 'textbox');
/** A select that shows its options as rows. */
export const LIST_BOX = 'select[multiple],select[size]:not([size="0"],[size="1"])';
