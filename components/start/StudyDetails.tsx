import type { Run } from '@/lib/study-doc/run-names';
import { Field, Section, TableFrame } from '../ui/Section';
import { Suggestions, TextInput } from '../ui/TextInput';
import type { Editing } from './editing';

const STUDY_FIELDS = [
  { key: 'studyName', label: 'Study name' },
  { key: 'researcher', label: 'Collected by', list: 'researchers' },
  { key: 'dateCollected', label: 'Collected on', type: 'date' },
  { key: 'prefix', label: 'Prefix for names' },
] as const;

const RUN_FIELDS = [
  { key: 'operator', label: 'Operator', list: 'researchers' },
  { key: 'protocol', label: 'LC protocol', list: 'protocols' },
  { key: 'instrument', label: 'Instrument', list: 'instruments' },
  { key: 'date', label: 'Run on', type: 'date' },
] as const;

export function StudyDetails({ report, options, dispatch }: Editing) {
  const { run = {}, runByFile = {} } = options;
  const paths = report.files.filter(({ status }) => status === 'used').map(({ path }) => path);
  const setForFile = (path: string, changes: Run) =>
    dispatch({ type: 'set', options: { runByFile: { ...runByFile, [path]: { ...runByFile[path], ...changes } } } });

  return (
    <Section
      title="Study and run"
      hint="Optional. What you type here goes into every row, so you need not type it in Excel."
    >
      <div className="grid grid-cols-1 gap-3 min-[26rem]:grid-cols-2 md:grid-cols-4">
        {STUDY_FIELDS.map(({ key, label, ...input }) => (
          <Field key={key} label={label}>
            <TextInput
              {...input}
              maxLength={key === 'prefix' ? 40 : 256}
              value={options[key] ?? ''}
              onCommit={(value) => dispatch({ type: 'set', options: { [key]: value } })}
            />
          </Field>
        ))}
        {RUN_FIELDS.map(({ key, label, ...input }) => (
          <Field key={key} label={label}>
            <TextInput
              {...input}
              maxLength={256}
              value={run[key] ?? ''}
              onCommit={(value) => dispatch({ type: 'set', options: { run: { ...run, [key]: value } } })}
            />
          </Field>
        ))}
      </div>
      {paths.length > 1 && (
        <details className="mt-2">
          <summary className="text-accent w-fit py-1">Some files were run differently</summary>
          <TableFrame label="Run details by file">
            <thead>
              <tr>
                <th>File</th>
                {RUN_FIELDS.map(({ label }) => (
                  <th key={label}>{label}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {paths.map((path) => (
                <tr key={path}>
                  <td className="min-w-40 [overflow-wrap:anywhere]">{path}</td>
                  {RUN_FIELDS.map(({ key, label, ...input }) => (
                    <td key={key} className="min-w-36">
                      <TextInput
                        {...input}
                        maxLength={256}
                        aria-label={`${label} for ${path}`}
                        value={runByFile[path]?.[key] || (run[key] ?? '')}
                        onCommit={(value) => setForFile(path, { [key]: value })}
                      />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </TableFrame>
        </details>
      )}
      <Suggestions id="researchers" values={report.choices.researchers} />
      <Suggestions id="protocols" values={report.choices.protocols} />
      <Suggestions id="instruments" values={report.choices.instruments} />
    </Section>
  );
}
