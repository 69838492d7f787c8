import { distinct } from '@/lib/collections';
import { plural } from '@/lib/sheets/wording';
import { Button } from '../ui/Button';
import { Section } from '../ui/Section';
import type { Editing } from './editing';

export function Conflicts({ report, options, dispatch }: Editing) {
  if (report.conflicts.length === 0) return null;
  const { selectedFiles = {} } = options;
  const select = (keys: string[], file: string) =>
    dispatch({
      type: 'set',
      options: { selectedFiles: { ...selectedFiles, ...Object.fromEntries(keys.map((key) => [key, file])) } },
    });
  const open = report.conflicts.filter(({ key, selected }) => (selectedFiles[key] ?? selected) === '');
  const openFor = (file: string) =>
    open.filter(({ choices }) => choices.some((choice) => choice.file === file)).map(({ key }) => key);
  const files = distinct(open.flatMap(({ choices }) => choices.map(({ file }) => file))).filter(
    (file) => openFor(file).length > 1,
  );

  return (
    <Section
      title="Measured twice"
      hint="A sample keeps one measurement of each compound. Choose the file to take it from, here or in Excel."
    >
      <div className="border-line divide-line relative max-h-[28rem] divide-y overflow-y-auto rounded border">
        {report.conflicts.map(({ key, name, samples, selected, choices }, index) => (
          <div
            key={index}
            role="radiogroup"
            aria-label={name}
            className="grid gap-x-4 px-3 py-2 sm:grid-cols-[11rem_1fr]"
          >
            <p className="[overflow-wrap:anywhere]">
              <span className="font-medium">{name}</span>
              <span className="text-muted block">in {plural(Number(samples), 'sample')}</span>
            </p>
            <div>
              {choices.map(({ file, evidence }) => (
                <label key={file} className="flex min-h-6 gap-2 py-0.5">
                  <input
                    type="radio"
                    name={`conflict-${index}`}
                    className="mt-0.5 size-4 shrink-0"
                    checked={(selectedFiles[key] ?? selected) === file}
                    onChange={() => select([key], file)}
                  />
                  <span className="[overflow-wrap:anywhere]">
                    {file} <span className="text-muted">· {evidence}</span>
                  </span>
                </label>
              ))}
            </div>
          </div>
        ))}
      </div>
      <div className="mt-2 flex flex-wrap gap-2">
        {files.map((file) => (
          <Button
            key={file}
            look="small"
            className="[overflow-wrap:anywhere]"
            onClick={() => select(openFor(file), file)}
          >
            Take the {openFor(file).length} undecided from {file}
          </Button>
        ))}
      </div>
    </Section>
  );
}
