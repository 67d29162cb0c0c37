// The tables as they were read.

import { byId, element, refill } from './dom.js';
import { say, withMark } from './words.js';

let shown = '';

function grid({ columns, rows }) {
  return element(
    'table',
    {},
    element('thead', {}, element('tr', {}, [say('time'), ...columns].map((heading) => element('th', {}, heading)))),
    element('tbody', {}, rows.map(({ cells }) => element('tr', {}, cells.map((cell, i) => element(i === 0 ? 'th' : 'td', {}, withMark(cell)))))),
  );
}

export function showTables(tables) {
  const wanted = document.documentElement.lang + JSON.stringify(tables);
  if (wanted !== shown) {
    shown = wanted;
    refill(byId('tables'), tables.length === 0 ? [element('p', {}, say('no-tables'))] : tables.map((table, index) => element(
      'details',
      { id: `table-${table.key}`, open: index === 0 },
      element('summary', {}, element('code', {}, table.key), ` ← ${table.source} (${say('table-size', table.count)})`),
      element('div', { class: 'scrolls', tabindex: 0 }, grid(table)),
      table.count > table.rows.length && element('small', {}, say('table-cut', table.rows.length)),
    )));
  }
}
