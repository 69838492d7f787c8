import { marksOf } from '@/lib/book/book';
import { recordsOf, writeCells } from '@/lib/book/edits';
import { distinct } from '@/lib/collections';
import { plural } from '@/lib/sheets/wording';
import { parseChoice } from '@/lib/study-doc/conflict-choices';
import { conflicts } from '@/lib/study-doc/sheets/runs';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import type { FormProps } from './SheetForms';

/** Each compound that several files measure, with their signals side by side. */
export function ConflictsForm({ workspace: { view, editor }, onClose }: FormProps) {
  const column = view.find(conflicts.columns.selected)?.column.id ?? '';
  const open = recordsOf(view, conflicts).flatMap((record) => {
    const question = marksOf(record.row.cells[column])?.question;
    return question ? { ...record, ...question } : [];
  });
  const choose = (records: typeof open, entry: string) =>
    editor.edit(
      writeCells(
        view.book,
        records.map(({ row }) => ({ sheet: conflicts.name, row: row.id, column, entry })),
      ),
    );
  const undecidedWith = (file: string) =>
    open.filter(({ choices, text }) => !text('selected') && choices.includes(file));
  const files = distinct(open.flatMap(({ choices }) => choices)).filter(
    (file) => !parseChoice(file).occurrence && undecidedWith(file).length > 1,
  );

  return (
    <Dialog title="Compounds measured twice" isWide onClose={onClose}>
      <p className="text-muted">
        {open.length > 0
          ? 'A sample keeps one measurement of each compound. Choose the one to keep.'
          : 'Choose "Fill in the rest" first, which compares the files.'}
      </p>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {files.map((file) => (
          <Button
            key={file}
            look="small"
            className="[overflow-wrap:anywhere]"
            onClick={() => choose(undecidedWith(file), file)}
          >
            Use {file} for the {undecidedWith(file).length} undecided
          </Button>
        ))}
      </div>
      {open.map((record) => (
        <fieldset key={record.row.id} className="min-w-0">
          <legend className="mb-1">
            <span className="font-semibold">{record.text('name')}</span> in{' '}
            {plural(Number(record.text('count')), 'sample')}
          </legend>
          <div className="grid gap-2 sm:grid-cols-2">
            {record.choices.map((choice) => (
              <label
                key={choice}
                className="border-edge has-checked:border-accent has-checked:bg-panel flex cursor-pointer gap-2 rounded border p-2"
              >
                <input
                  type="radio"
                  name={record.row.id}
                  className="mt-0.5 size-4 shrink-0"
                  checked={record.text('selected') === choice}
                  onChange={() => choose([record], choice)}
                />
                <span className="min-w-0 [overflow-wrap:anywhere]">
                  <span className="block font-medium">{choice}</span>
                  {record.evidence
                    .split('\n')
                    .find((line) => line.startsWith(`${choice}: `))
                    ?.slice(choice.length + 2)}
                </span>
              </label>
            ))}
          </div>
        </fieldset>
      ))}
      <Button look="primary" className="justify-self-end" onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
