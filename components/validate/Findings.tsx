import { groupBy } from '@/lib/collections';
import { SEVERITIES, type Finding } from '@/lib/sheets/finding';
import { ProblemList } from '../ui/ProblemList';
import { Section } from '../ui/Section';

const PROBLEMS_AT_FIRST = 25;
const HEADINGS = {
  error: { title: 'Errors', hint: 'These must be mended before the study can be loaded.' },
  warning: { title: 'Warnings', hint: 'Probably mistakes, but the study can be loaded with them.' },
  info: { title: 'Notes', hint: undefined },
};

export function Findings({ findings }: { findings: readonly Finding[] }) {
  const bySeverity = groupBy(findings, ({ severity }) => severity);
  return SEVERITIES.map((severity) => {
    const own = bySeverity.get(severity);
    return (
      own && (
        <Section key={severity} {...HEADINGS[severity]}>
          <div className="border-line rounded border p-3">
            <ProblemList findings={own} first={PROBLEMS_AT_FIRST} />
          </div>
        </Section>
      )
    );
  });
}
