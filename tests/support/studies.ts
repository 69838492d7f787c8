import { exportTable } from '@/lib/server/studies/export-tables';

export function parseTsv(text) {
  const [headers, ...rows] = text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(headers.map((header, at) => [header, cells[at]])));
}

/** The three exported tables, as objects by header. */
export async function exported({ db }, study?) {
  const tables = {};
  for (const table of ['peak-groups', 'fcirc', 'peak-data']) {
    let text = '';
    for await (const piece of await exportTable(db, table, study)) text += piece;
    tables[table] = parseTsv(text);
  }
  return tables;
}
