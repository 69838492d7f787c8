import { X } from 'lucide-react';
import { useState } from 'react';
import { groupBy } from '@/lib/collections';
import { LABELLINGS, type Labelling } from '@/lib/sdrf/channels';
import type { TemplateList } from '@/lib/sdrf/schemas';
import { plural } from '@/lib/sheets/wording';
import { uploadForm, useStart } from '../submission/use-start';
import { Button, IconButton } from '../ui/Button';
import { fieldsOf } from '../ui/Dialog';
import { Notice } from '../ui/Notice';
import { Failure } from '../ui/Pending';
import { Checkbox, Field, Section, Select } from '../ui/Section';
import { useFetched } from '../use-fetched';

const LAYERS: Record<string, string> = { technology: 'Technology', sample: 'Samples', experiment: 'Experiment' };
const USUAL = 'ms-proteomics';

interface NewSdrfProps {
  /** One to a line. */
  fileNames: string;
  setFileNames: (names: string) => void;
  paper?: File;
  setPaper: (paper?: File) => void;
}

export function NewSdrf({ fileNames, setFileNames, paper, setPaper }: NewSdrfProps) {
  const { data, error } = useFetched<TemplateList>('/api/sdrf/templates');
  const [chosen, setChosen] = useState<string[]>();
  const [label, setLabel] = useState('');
  const draft = useStart();
  const names = fileNames
    .split('\n')
    .map((name) => name.trim())
    .filter(Boolean);
  const templateNames = chosen ?? (paper ? [] : [USUAL]);

  function start({ fractions, replicates }: Record<string, string>) {
    const counts = { fractions: Number(fractions) || undefined, replicates: Number(replicates) || undefined };
    const form = uploadForm([], {
      kind: 'sdrf',
      sdrf: { templateNames, fileNames: names, label: (label || undefined) as Labelling | undefined, ...counts },
    });
    if (paper) form.set('paper', paper);
    draft.start(form);
  }

  return (
    <Section
      title="Start a new SDRF"
      hint="It gets a row for each channel of each raw file. Whatever is guessed is marked, with its reason."
    >
      <form className="grid grid-cols-1 gap-4" onSubmit={(event) => start(fieldsOf(event))}>
        {paper && (
          <Notice
            kind="proposal"
            action={<IconButton icon={X} label={`Leave out ${paper.name}`} onClick={() => setPaper()} />}
          >
            Values will be proposed from <span className="font-medium">{paper.name}</span>, each with its sentence.
          </Notice>
        )}
        <Field label={`Raw file names, one to a line${names.length > 0 ? ` (${plural(names.length, 'file')})` : ''}`}>
          <textarea
            spellCheck={false}
            className="control h-28! py-1 font-mono"
            value={fileNames}
            onChange={({ target }) => setFileNames(target.value)}
          />
        </Field>
        <div className="grid gap-3 sm:grid-cols-3">
          <Select
            label="Labelling"
            value={label}
            options={[['', paper ? 'As the paper says' : 'Not chosen'], ...Object.keys(LABELLINGS)]}
            onChange={setLabel}
          />
          <Field label="Fractions per sample">
            <input name="fractions" type="number" min={1} max={500} placeholder="From the names" className="control" />
          </Field>
          <Field label="Technical replicates">
            <input name="replicates" type="number" min={1} max={500} placeholder="From the names" className="control" />
          </Field>
        </div>
        <div className="grid gap-3 sm:grid-cols-3">
          {Array.from(
            groupBy(data?.templates ?? [], ({ layer }) => layer),
            ([layer, templates]) => (
              <fieldset key={layer} className="min-w-0">
                <legend className="font-medium">{LAYERS[layer]} templates</legend>
                {templates.map(({ name, description }) => (
                  <Checkbox
                    key={name}
                    label={<span title={description}>{name}</span>}
                    checked={templateNames.includes(name)}
                    onChange={(isOn) =>
                      setChosen(isOn ? [...templateNames, name] : templateNames.filter((each) => each !== name))
                    }
                  />
                ))}
              </fieldset>
            ),
          )}
        </div>
        {paper && templateNames.length === 0 && (
          <p className="text-muted">With no template ticked, they are chosen from the paper.</p>
        )}
        <Failure error={error ?? draft.error} />
        <Button
          type="submit"
          look={paper || names.length > 0 ? 'primary' : 'plain'}
          disabled={draft.isBusy}
          className="justify-self-start"
        >
          Start the SDRF
        </Button>
      </form>
    </Section>
  );
}
