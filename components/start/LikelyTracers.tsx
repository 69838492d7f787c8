import { listWords } from '@/lib/sheets/wording';
import { infusates } from '@/lib/study-doc/sheets/tracing';
import { Button } from '../ui/Button';
import { Notice } from '../ui/Notice';
import { Section } from '../ui/Section';
import { TextInput } from '../ui/TextInput';
import { editCells, type Editing } from './editing';

export function LikelyTracers({ report, options, dispatch }: Editing) {
  const isOff = options.proposeTracers === false;
  if (report.tracers.length === 0 && !isOff) return null;
  return (
    <Section
      title="Likely tracers"
      hint={
        isOff
          ? 'Left out. Fill in the Tracers and Infusates sheets later.'
          : 'Give the concentration, and each animal gets its infusate.'
      }
      actions={
        <Button look="small" onClick={() => dispatch({ type: 'set', options: { proposeTracers: isOff } })}>
          {isOff ? 'Propose them again' : 'Wrong? Leave them out'}
        </Button>
      }
    >
      {!isOff && (
        <ul className="border-line divide-line divide-y rounded border">
          {report.tracers.map(({ key, tracer, concentration, reason, animals }) => (
            <li key={key} className="px-3 py-2">
              <Notice
                kind="proposal"
                action={
                  <label className="flex items-center gap-2">
                    <TextInput
                      aria-label={`Concentration of ${tracer} in mM`}
                      inputMode="decimal"
                      className={`w-24 text-right ${concentration === '' ? 'bg-to-fill' : ''}`}
                      value={concentration}
                      onCommit={(text) => dispatch(editCells(infusates.columns.concentration, [key], text))}
                    />
                    mM
                  </label>
                }
              >
                <span className="font-mono font-medium">{tracer}</span>
                {animals.length > 0 && ` for ${listWords(animals, { most: 8 })}`}
                <p className="text-muted">{reason}</p>
              </Notice>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
