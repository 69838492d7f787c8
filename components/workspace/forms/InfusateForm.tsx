import { useState } from 'react';
import { addRecords, recordsOf, writeCells } from '@/lib/book/edits';
import { mixtureName } from '@/lib/chemistry/infusate-names';
import { distinctBy } from '@/lib/collections';
import { animals } from '@/lib/study-doc/sheets/design';
import { infusates, tracers } from '@/lib/study-doc/sheets/tracing';
import { Dialog, FormDialog } from '../../ui/Dialog';
import { Checkbox, Field } from '../../ui/Section';
import { freeGroup, PartList } from './PartList';
import type { FormProps } from './SheetForms';

export function InfusateForm({ workspace: { view, editor, show }, onClose }: FormProps) {
  const known = distinctBy(
    recordsOf(view, tracers).filter(({ text }) => text('name')),
    ({ text }) => text('name'),
  );
  const herd = recordsOf(view, animals).filter(({ text }) => text('name'));
  const blank = { tracer: known[0]?.text('name') ?? '', concentration: '' };
  const [doses, setDoses] = useState([blank]);
  const [groupName, setGroupName] = useState('');
  const [given, setGiven] = useState(() => herd.flatMap(({ row, text }) => (text('infusate') ? [] : row.id)));
  if (known.length === 0) {
    return (
      <Dialog title="New infusate" onClose={onClose}>
        An infusate is made of tracers, and there is none yet. Add one on the Tracers sheet first.
      </Dialog>
    );
  }

  const idOf = (column: Parameters<typeof view.find>[0]) => view.find(column)?.column.id ?? '';
  const following = (column: Parameters<typeof view.find>[0], row = '') => ({
    value: null,
    follows: { sheet: column.sheet, row, column: idOf(column) },
  });

  function add() {
    const group = freeGroup(view, infusates);
    const records = doses.map(({ tracer, concentration }) => ({
      group,
      groupName: groupName.trim() || null,
      tracer: following(tracers.columns.name, known.find(({ text }) => text('name') === tracer)?.row.id),
      concentration: Number(concentration),
    }));
    const added = addRecords(view, infusates, records);
    const entry = following(infusates.columns.name, added[0]?.type === 'add-rows' ? added[0].rows[0]?.id : undefined);
    editor.edit([
      ...added,
      ...writeCells(
        view.book,
        given.map((row) => ({ sheet: animals.name, row, column: idOf(animals.columns.infusate), entry })),
      ),
    ]);
    onClose();
    show({});
  }

  return (
    <FormDialog title="New infusate" action="Add the infusate" onClose={onClose} onSubmit={add}>
      <PartList
        what="tracer"
        parts={doses}
        blank={{ ...blank, tracer: known[doses.length]?.text('name') ?? blank.tracer }}
        onChange={setDoses}
      >
        {(dose, change) => (
          <div className="grid grid-cols-[2fr_1fr] items-end gap-2">
            <Field label="Tracer">
              <select
                className="control"
                value={dose.tracer}
                onChange={({ target }) => change({ tracer: target.value })}
              >
                {known.map(({ text }) => (
                  <option key={text('name')}>{text('name')}</option>
                ))}
              </select>
            </Field>
            <Field label="Concentration, mM">
              <input
                required
                type="number"
                min={0}
                step="any"
                className="control"
                value={dose.concentration}
                onChange={({ target }) => change({ concentration: target.value })}
              />
            </Field>
          </div>
        )}
      </PartList>
      {doses.length > 1 && (
        <Field label="Nickname for these tracers, if any">
          <input
            maxLength={20}
            placeholder="BCAAs"
            className="control"
            value={groupName}
            onChange={({ target }) => setGroupName(target.value)}
          />
        </Field>
      )}
      {herd.length > 0 && (
        <fieldset>
          <legend className="font-medium">Given to</legend>
          <div className="flex max-h-40 flex-wrap gap-x-4 overflow-auto p-0.5">
            {herd.map(({ row: { id }, text }) => (
              <Checkbox
                key={id}
                label={text('name')}
                checked={given.includes(id)}
                onChange={(isOn) => setGiven(isOn ? [...given, id] : given.filter((each) => each !== id))}
              />
            ))}
          </div>
        </fieldset>
      )}
      <p role="status" className="min-h-5 font-mono [overflow-wrap:anywhere]">
        {doses.every(({ concentration }) => concentration) &&
          mixtureName(
            groupName.trim(),
            doses.map(({ tracer, concentration }) => [tracer, Number(concentration)]),
          )}
      </p>
    </FormDialog>
  );
}
