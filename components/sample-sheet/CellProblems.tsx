import { missingUnit } from '@/lib/sample-sheet/findings';
import type { Review } from '@/lib/sample-sheet/schemas';
import type { Problem } from '@/lib/sheets/finding';
import { plural } from '@/lib/sheets/wording';
import { ProblemList } from '../ui/ProblemList';
import { Section } from '../ui/Section';
import { TextInput } from '../ui/TextInput';

/** Findings, each with a box to mend its cells without going back to Excel. */
export function CellProblems({
  findings,
  onEdit,
}: {
  findings: Review['findings'];
  onEdit: (edits: Record<string, string>) => void;
}) {
  if (findings.length === 0) return null;

  function actionFor(problem: Problem) {
    const cells = (problem as Review['findings']).flatMap(({ cell, written = '' }) => (cell ? { cell, written } : []));
    const [first] = cells;
    if (!first) return null;
    const edit = (textOf: (written: string) => string) =>
      onEdit(Object.fromEntries(cells.map(({ cell, written }) => [cell, textOf(written)])));
    const reach = cells.length === 1 ? first.cell : plural(cells.length, 'cell');
    if (problem[0].code === missingUnit.code) {
      const withUnit = (unit: string) => edit((written) => written.replace(/(?<=\d)(?=\s*(~|$))/g, ` ${unit}`));
      return (
        <TextInput
          key={first.cell}
          className="max-w-48"
          aria-label={`Unit for ${reach}`}
          placeholder={`Unit for ${reach}`}
          value=""
          onCommit={withUnit}
        />
      );
    }
    if (cells.some(({ written }) => written !== first.written)) return null;
    return (
      <TextInput
        key={first.cell}
        className="max-w-48"
        aria-label={`New text for ${reach}`}
        value={first.written}
        onCommit={(text) => edit(() => text)}
      />
    );
  }

  return (
    <Section title="Cells to look at" hint="Mend them here, or in your file and drop it again.">
      <ProblemList findings={findings} first={8} actionFor={actionFor} />
    </Section>
  );
}
