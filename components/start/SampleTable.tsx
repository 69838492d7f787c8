import { useState } from 'react';
import { distinct } from '@/lib/collections';
import { plural } from '@/lib/sheets/wording';
import { samples } from '@/lib/study-doc/sheets/design';
import { details } from '@/lib/study-doc/sheets/runs';
import { Button } from '../ui/Button';
import { KindIcon, Notice } from '../ui/Notice';
import { Section, TableFrame } from '../ui/Section';
import { Suggestions, TextInput } from '../ui/TextInput';
import { editCells, editedText, type Editing } from './editing';
import { hasGap, sampleRows, samplesLike, type SampleField, type SampleRow } from './sample-rows';

const ROWS_AT_FIRST = 300;
const FIELDS = [
  { field: 'tissue', label: 'Tissue', list: 'tissues', width: 'min-w-64' },
  { field: 'animal', label: 'Animal', list: 'animals', width: 'min-w-44' },
  { field: 'time', label: 'Minutes', list: undefined, width: 'w-24 min-w-24' },
] as const;

interface Offer {
  field: SampleField;
  value: string;
  keys: string[];
  description: string;
}

export function SampleTable({ report, options, dispatch }: Editing) {
  // The rows are fixed when the filter is switched on, so that one does not vanish as it is filled.
  const [onlyIds, setOnlyIds] = useState<Set<string>>();
  const [limit, setLimit] = useState(ROWS_AT_FIRST);
  const [reason, setReason] = useState<string>();
  const [offer, setOffer] = useState<Offer>();
  const all = sampleRows(report);
  const gaps = all.filter(hasGap);
  const rows = all.filter(({ id }) => onlyIds?.has(id) ?? true);
  const skipEdit = editedText(options, details.columns.skip);
  if (all.length === 0) return null;

  const columnKeys = ({ columns }: SampleRow) => columns.map(({ key }) => key);
  function rename(row: SampleRow, typed: string) {
    const name = typed || (row.columns[0]?.header ?? '');
    dispatch({ type: 'rename-rows', sheet: samples.name, rename: (key) => (key === row.name ? name : key) });
    dispatch(editCells(details.columns.sample, columnKeys(row), name));
  }
  function correct(sample: NonNullable<SampleRow['sample']>, field: SampleField, value: string) {
    dispatch(editCells(samples.columns[field], [sample.key], value));
    const alike = samplesLike(report.samples, sample, field);
    setOffer(alike.keys.length > 0 && value !== '' ? { field, value, ...alike } : undefined);
  }

  return (
    <Section
      title="Samples"
      hint="How the headers became samples. Type over anything that is wrong."
      actions={
        (gaps.length > 0 || onlyIds) && (
          <label className="flex min-h-6 items-center gap-2">
            <input
              type="checkbox"
              className="size-4"
              checked={Boolean(onlyIds)}
              onChange={() => setOnlyIds(onlyIds ? undefined : new Set(gaps.map(({ id }) => id)))}
            />
            Only those with gaps ({gaps.length})
          </label>
        )
      }
    >
      <TableFrame label="Samples">
        <thead>
          <tr>
            <th>Headers</th>
            <th>Sample</th>
            {FIELDS.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
            <th>Skip</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, limit).map((row) => {
            const { id, name, columns, sample } = row;
            const edited = skipEdit(id);
            return (
              <tr key={id}>
                <td
                  className="text-muted min-w-36 font-mono text-xs [overflow-wrap:anywhere]"
                  title={distinct(columns.map(({ file }) => file)).join('\n')}
                >
                  {distinct(columns.map(({ header }) => header)).map((header) => (
                    <div key={header}>{header}</div>
                  ))}
                </td>
                <td className="min-w-40">
                  {sample && columns.length > 0 ? (
                    <TextInput
                      aria-label={`Name of ${name}`}
                      className="h-7"
                      value={name}
                      onCommit={(text) => rename(row, text)}
                    />
                  ) : (
                    <span className="text-muted px-2">{sample ? name : 'not a sample'}</span>
                  )}
                </td>
                {FIELDS.map(({ field, label, list, width }) => {
                  const cell = sample?.[field];
                  const look = cell?.reason
                    ? 'bg-proposal-fill pl-7'
                    : cell?.value === '' && field !== 'time'
                      ? 'bg-to-fill'
                      : '';
                  return (
                    <td key={field} className={`relative ${width}`}>
                      {sample && cell && (
                        <TextInput
                          aria-label={`${label} of ${name}`}
                          title={cell.reason}
                          list={list}
                          className={`h-7 ${look}`}
                          value={cell.value}
                          onFocus={() => setReason(cell.reason)}
                          onCommit={(text) => correct(sample, field, text)}
                        />
                      )}
                      {cell?.reason && (
                        <KindIcon
                          kind="proposal"
                          className="pointer-events-none absolute top-1/2 left-3.5 -translate-y-1/2"
                        />
                      )}
                    </td>
                  );
                })}
                <td className="w-12 text-center">
                  {columns.length > 0 && (
                    <input
                      type="checkbox"
                      className="size-4 align-middle"
                      aria-label={`Skip ${name}`}
                      checked={edited === undefined ? !sample : edited !== ''}
                      onChange={({ target }) =>
                        dispatch(editCells(details.columns.skip, columnKeys(row), target.checked ? 'skip' : ''))
                      }
                    />
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </TableFrame>
      <div role="status" className="mt-2 min-h-7">
        {offer ? (
          <Notice
            kind="info"
            action={
              <Button
                look="small"
                onClick={() => {
                  dispatch(editCells(samples.columns[offer.field], offer.keys, offer.value));
                  setOffer(undefined);
                }}
              >
                Change {plural(offer.keys.length, 'cell')} to {offer.value}
              </Button>
            }
          >
            The same for the {plural(offer.keys.length, 'other sample')} {offer.description}?
          </Notice>
        ) : (
          <Notice kind="proposal">{reason ?? 'Marks a proposal. Select one to see what it rests on.'}</Notice>
        )}
      </div>
      {rows.length > limit && (
        <Button look="small" onClick={() => setLimit(Infinity)}>
          Show all {rows.length} rows
        </Button>
      )}
      <Suggestions id="tissues" values={report.choices.tissues} />
      <Suggestions id="animals" values={distinct(report.samples.map(({ animal }) => animal.value)).filter(Boolean)} />
    </Section>
  );
}
