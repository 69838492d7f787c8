import dynamic from 'next/dynamic';
import { distinct } from '@/lib/collections';
import type { StudyView } from '@/lib/studies/schemas';
import { Empty } from '../ui/Empty';
import { Select } from '../ui/Section';
import { useQuery } from '../use-query';

// The plotting library is fetched only for this view.
const Figures = dynamic(async () => (await import('./Figures')).Figures);

export function Results({ url, study: { peakGroups, samples } }: { url: string; study: StudyView }) {
  const [query, setQuery] = useQuery<'compound' | 'tissue'>();
  const group = (
    peakGroups.find(({ name }) => name === query.compound) ??
    peakGroups.find(({ isTracer }) => isTracer) ??
    peakGroups[0]
  )?.name;
  if (group === undefined)
    return <Empty>This study has no peak data. To add peak files, choose Extend or correct.</Empty>;
  const tissues = distinct(samples.flatMap(({ tissue }) => tissue ?? [])).sort();
  return (
    <div className="grid grid-cols-1 gap-8">
      <div className="bg-panel grid gap-3 rounded-lg p-3 sm:grid-cols-2 lg:grid-cols-4">
        <Select
          label="Compound"
          value={group}
          options={peakGroups.map(({ name, isTracer }) => [name, isTracer ? `${name} (tracer)` : name])}
          onChange={(compound) => setQuery({ compound })}
        />
        <Select
          label="Tissue"
          value={query.tissue ?? ''}
          options={[['', 'All'], ...tissues]}
          onChange={(tissue) => setQuery({ tissue })}
        />
      </div>
      <Figures url={url} group={group} tissue={query.tissue} />
    </div>
  );
}
