import { useState } from 'react';
import { PAGE_SIZE, Pager } from '../ui/Pager';
import { TableFrame } from '../ui/Section';

export type Value = string | number | undefined;
/** Each header, with how its value is had from a record. */
export type TableColumns<T> = Record<string, (record: T) => Value>;

const shortened = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(4)));

/** Records as a table, a page at a time. A column that is empty throughout is left out. */
export function RecordTable<T>({
  label,
  records,
  columns: all,
}: {
  label: string;
  records: T[];
  columns: TableColumns<T>;
}) {
  const [asked, setOffset] = useState(0);
  const offset = asked < records.length ? asked : 0;
  const columns = Object.entries(all).filter(
    ([, valueOf], at) => at === 0 || records.some((record) => valueOf(record) !== undefined),
  );
  const isNumeric = columns.map(([, valueOf]) => records.some((record) => typeof valueOf(record) === 'number'));
  return (
    <div className="grid grid-cols-1 gap-2">
      <TableFrame label={label} isTall>
        <thead>
          <tr>
            {columns.map(([header], at) => (
              <th key={header} scope="col" className={isNumeric[at] ? 'text-right' : ''}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="whitespace-nowrap">
          {records.slice(offset, offset + PAGE_SIZE).map((record, row) => (
            <tr key={row}>
              {columns.map(([header, valueOf], at) => {
                const value = valueOf(record);
                return (
                  <td key={header} className={isNumeric[at] ? 'text-right tabular-nums' : ''}>
                    {typeof value === 'number' ? shortened(value) : value}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </TableFrame>
      <Pager offset={offset} total={records.length} onChange={setOffset} />
    </div>
  );
}
