import type { Problem } from '@/lib/sheets/finding';
import { likelyControl, namesTaken, newCompound } from '@/lib/study-doc/prefill/findings';
import { details } from '@/lib/study-doc/sheets/runs';
import { Button } from '../ui/Button';
import { ProblemList } from '../ui/ProblemList';
import { Section } from '../ui/Section';
import { editCells, type Editing } from './editing';

/** The findings that have no place of their own on the page. */
export function ThingsToCheck({ report, dispatch }: Editing) {
  const shownAtFiles = new Set(report.files.flatMap((file) => file.findings.map(({ message }) => message)));
  const findings = report.findings.filter(
    ({ code, message }) => code !== newCompound.code && !shownAtFiles.has(message),
  );
  if (findings.length === 0) return null;

  function actionFor(problem: Problem) {
    const { suggestedPrefix: prefix } = report;
    if (problem[0].code === namesTaken.code && prefix) {
      return (
        <Button look="small" onClick={() => dispatch({ type: 'set', options: { prefix } })}>
          Use the prefix {prefix}
        </Button>
      );
    }
    if (problem[0].code !== likelyControl.code) return null;
    const columns = report.columns.filter((column) => problem.some(({ row }) => row === column.row));
    return (
      <Button
        look="small"
        onClick={() =>
          dispatch(
            editCells(
              details.columns.skip,
              columns.map(({ key }) => key),
              'skip',
            ),
          )
        }
      >
        Skip {columns.length === 1 ? columns[0]?.header : `these ${columns.length} columns`}
      </Button>
    );
  }

  return (
    <Section title="To check">
      <ProblemList findings={findings} actionFor={actionFor} />
    </Section>
  );
}
