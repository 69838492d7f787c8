import { Button } from '../ui/Button';
import { Section, TableFrame } from '../ui/Section';
import type { Editing } from './editing';

export function NewCompounds({ report, options: { synonyms = {} }, dispatch }: Editing) {
  const decided = Object.entries(synonyms);
  const open = report.newCompounds.filter(({ name }) => !Object.hasOwn(synonyms, name));
  if (open.length + decided.length === 0) return null;
  const save = (entries: [string, string][]) =>
    dispatch({ type: 'set', options: { synonyms: Object.fromEntries(entries) } });

  return (
    <Section
      title="New compounds"
      hint="These are not in the catalog, and are listed as new. If one is a known compound under another name, say so."
    >
      <TableFrame label="New compounds">
        <thead>
          <tr>
            <th>Name in the files</th>
            <th>Formula</th>
            <th>Nearest known</th>
          </tr>
        </thead>
        <tbody>
          {open.map(({ name, formula, nearest }) => (
            <tr key={name}>
              <td className="[overflow-wrap:anywhere]">{name}</td>
              <td className="font-mono text-xs">{formula}</td>
              <td>
                <div className="flex min-h-7 flex-wrap items-center gap-1">
                  {nearest.length === 0 && <span className="text-muted">none</span>}
                  {nearest.map((known) => (
                    <Button key={known} look="small" onClick={() => save([...decided, [name, known]])}>
                      It is {known}
                    </Button>
                  ))}
                </div>
              </td>
            </tr>
          ))}
          {decided.map(([name, known]) => (
            <tr key={name}>
              <td className="[overflow-wrap:anywhere]">{name}</td>
              <td colSpan={2}>
                is a synonym of {known}{' '}
                <Button look="small" className="ml-2" onClick={() => save(decided.filter(([other]) => other !== name))}>
                  Undo
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </TableFrame>
    </Section>
  );
}
