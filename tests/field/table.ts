/** Prints a Markdown table with a row for each result, and a total for each browser. `columns` maps titles to cells. */
export function printTable(results, columns) {
  const cellsOf = (group) =>
    Object.values(columns).map((cellOf) => cellOf((name) => group.flatMap((one) => one[name] ?? [])));
  const rows = [...Map.groupBy(results, ({ kind }) => kind)].flatMap(([kind, group]) => [
    ...group.map((result) => [result.name, kind, ...cellsOf([result])]),
    ...(group.length > 1 ? [['**All**', kind, ...cellsOf(group)]] : []),
  ]);
  const titles = ['Program', 'Browser', ...Object.keys(columns)];
  console.log(
    ['', ...[titles, titles.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)].join('\n'),
  );
}

/** As "3 of 4", or a dash for an empty list. */
export const shareOf = (list, isCounted) =>
  list.length > 0 ? `${list.filter(isCounted).length} of ${list.length}` : '–';

/** As "3 covered, 1 out of view". */
export const tally = (names) =>
  [...Map.groupBy(names, String)].map(([name, like]) => `${like.length} ${name}`).join(', ');
