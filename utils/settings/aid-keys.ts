/** The switches of the scroll aids. Apart from the schema, which the content script does not load. */
export const AID_KEYS = [
  'flashScrollbars',
  'fadeEdges',
  'snapToItems',
  'startPosition',
  'keepClear',
  'unclip',
] as const;

export type AidKey = (typeof AID_KEYS)[number];
