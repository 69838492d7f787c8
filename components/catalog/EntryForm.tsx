import { CATALOG_KINDS, isCatalogKind, type CatalogEntry } from '@/lib/study-doc/catalog/entries';
import { FormDialog } from '../ui/Dialog';
import { Failure } from '../ui/Pending';
import { Field } from '../ui/Section';
import { useAction } from '../use-action';

interface EntryFormProps {
  /** A kind of catalog record, or a vocabulary's header. */
  kind: string;
  entry: CatalogEntry;
  action: string;
  onSave: (fields: Record<string, string>) => Promise<unknown>;
  onClose: () => void;
}

export function EntryForm({ kind, entry, action, onSave, onClose }: EntryFormProps) {
  const { run, isBusy, error } = useAction();
  const labels = isCatalogKind(kind) ? CATALOG_KINDS[kind].fields : { name: 'Name' };
  return (
    <FormDialog
      title={`Edit ${entry.name}`}
      {...{ action, isBusy, onClose }}
      onSubmit={(fields) => run(() => onSave(fields))}
    >
      {Object.entries(labels).map(([key, label], at) => (
        <Field key={key} label={key === 'synonyms' ? 'Synonyms, separated by ";"' : label}>
          {key === 'description' || key === 'synonyms' ? (
            <textarea name={key} defaultValue={entry.fields[key]} className="control h-20! py-1" />
          ) : (
            <input
              name={key}
              required={at === 0}
              defaultValue={entry.fields[key]}
              autoComplete="off"
              className="control"
            />
          )}
        </Field>
      ))}
      <Failure error={error} />
    </FormDialog>
  );
}
