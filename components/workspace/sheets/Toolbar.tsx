import {
  ArrowDownToLine,
  BetweenHorizontalStart,
  Columns3,
  Keyboard,
  MessageSquarePlus,
  Plus,
  Redo2,
  Scale,
  Search,
  Trash2,
  Undo2,
  WandSparkles,
  type LucideIcon,
} from 'lucide-react';
import { conflicts } from '@/lib/study-doc/sheets/runs';
import { animals } from '@/lib/study-doc/sheets/design';
import { infusates, tracers } from '@/lib/study-doc/sheets/tracing';
import { Button, IconButton } from '../../ui/Button';
import { Failure } from '../../ui/Pending';
import { Checkbox } from '../../ui/Section';
import { useAction } from '../../use-action';
import type { FormName } from '../forms/SheetForms';
import type { Workspace } from '../workspace';
import { COMMANDS, type Command } from './commands';
import { isEmptyOptional, type SheetState } from './use-sheet';

const BUTTONS: { command: Command; icon: LucideIcon; edits?: true }[] = [
  { command: 'undo', icon: Undo2, edits: true },
  { command: 'redo', icon: Redo2, edits: true },
  { command: 'fillDown', icon: ArrowDownToLine, edits: true },
  { command: 'insertRows', icon: BetweenHorizontalStart, edits: true },
  { command: 'deleteRows', icon: Trash2, edits: true },
  { command: 'find', icon: Search },
  { command: 'comment', icon: MessageSquarePlus },
];

const FORMS: { sheets: object[]; form: FormName; label: string; icon: LucideIcon }[] = [
  { sheets: [tracers, infusates], form: 'tracer', label: 'New tracer', icon: Plus },
  { sheets: [infusates, animals], form: 'infusate', label: 'New infusate', icon: Plus },
  { sheets: [conflicts], form: 'conflicts', label: 'Compare the files', icon: Scale },
];

interface ToolbarProps {
  workspace: Workspace;
  state: SheetState;
  run: (command: Command) => void;
  openForm: (form: FormName) => void;
}

export function Toolbar({ workspace, state: { frame, filters, setFilters }, run, openForm }: ToolbarProps) {
  const { editor, checked, canEdit, submission, upload } = workspace;
  const filling = useAction();
  const { sheet, spec, columns } = frame.sheet;
  const isOff: Partial<Record<Command, boolean>> = { undo: !editor.state.canUndo, redo: !editor.state.canRedo };
  const idsOf = (items: { id: string }[]) => new Set(items.map(({ id }) => id));
  const soundRows = () =>
    idsOf(
      sheet.rows.filter(({ id }) => !checked?.inRow(sheet.name, id).some(({ problem }) => problem.severity !== 'info')),
    );

  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <div className="flex flex-wrap">
        {BUTTONS.filter(({ edits }) => canEdit || !edits).map(({ command, icon }) => (
          <IconButton
            key={command}
            icon={icon}
            label={COMMANDS[command].does}
            title={`${COMMANDS[command].does} (${COMMANDS[command].keys[0]})`}
            disabled={isOff[command]}
            onClick={() => run(command)}
          />
        ))}
        <IconButton icon={Columns3} label="Columns" onClick={() => openForm('columns')} />
        <IconButton icon={Keyboard} label="Keys" onClick={() => openForm('keys')} />
      </div>
      {FORMS.filter(({ sheets }) => canEdit && spec && sheets.includes(spec)).map(({ form, label, icon }) => (
        <Button key={form} look="small" icon={icon} onClick={() => openForm(form)}>
          {label}
        </Button>
      ))}
      {canEdit && submission.kind === 'study-doc' && (
        <Button
          look="small"
          icon={WandSparkles}
          disabled={filling.isBusy}
          title="Adds rows for the animals, samples, compounds and conflicts that the sheets and files name"
          onClick={() => filling.run(() => upload(new FormData()))}
        >
          Fill in the rest
        </Button>
      )}
      <div className="ml-auto flex flex-wrap gap-x-3">
        <Checkbox
          label="Only rows with problems"
          checked={Boolean(filters.hiddenRows)}
          onChange={(isOn) => setFilters({ ...filters, hiddenRows: isOn ? soundRows() : undefined })}
        />
        <Checkbox
          label="Hide empty columns"
          checked={Boolean(filters.hiddenColumns)}
          onChange={(isOn) =>
            setFilters({
              ...filters,
              hiddenColumns: isOn
                ? idsOf(columns.slice(1).filter((column) => isEmptyOptional(frame.sheet, column)))
                : undefined,
            })
          }
        />
      </div>
      <Failure error={filling.error} />
    </div>
  );
}
