import { groupBy } from '@/lib/collections';
import { hashOf } from '@/lib/matching/index/keys';
import { Matcher, segmentOf, type Match } from '@/lib/matching/matcher';
import { gather, type Segment } from '@/lib/matching/ranking/gather';
import type { Model } from '@/lib/matching/ranking/model';
import type { Field } from '@/lib/matching/term';
import { readQueries, readVocabulary, type Query } from './corpus';
import { fitModel, type Example } from './fit';

const FOLDS = 5;
const MARKED_AS_USED = 2000;

export type Answered = Query & Match;

export function gatherExamples(): { examples: Example[]; segments: Map<Field, Segment> } {
  const segments = new Map<Field, Segment>();
  const examples = [...groupBy(readQueries(), ({ field }) => field)].flatMap(([field, queries]) => {
    const segment = segmentOf(readVocabulary(field), field);
    segments.set(field, segment);
    return queries.map((query) => ({ ...query, comparisons: gather([segment], field, query.written) }));
  });
  return { examples, segments };
}

/** With `used`, 2,000 terms of each vocabulary, chosen by a hash, count as much used. */
export function answer(
  examples: Example[],
  segments: Map<Field, Segment>,
  { model, used = false }: { model?: Model; used?: boolean } = {},
): Answered[] {
  return [...groupBy(examples, ({ field }) => field)].flatMap(([field, own]) => {
    const segment = segments.get(field) as Segment;
    const { termIds } = segment.index.arrays;
    const marked = used
      ? [...termIds].filter((id) => (hashOf(String(id)) >>> 0) % termIds.length < MARKED_AS_USED)
      : [];
    const matcher = new Matcher(
      field,
      [segment],
      { uses: new Map(marked.map((id) => [id, 1000])), corrections: new Map() },
      model,
    );
    return own.map((example) => ({ ...example, ...matcher.decide(example.written, example.comparisons, 5) }));
  });
}

/** Each query is answered by a model that saw no query with the same right term. */
export function crossValidate(
  examples: Example[],
  segments: Map<Field, Segment>,
): { plain: Answered[]; used: Answered[] } {
  const foldOf = ({ code, written }: Query) => (hashOf(code || written) >>> 0) % FOLDS;
  const folds = [...groupBy(examples, foldOf)].map(([fold, held]) => ({
    held,
    model: fitModel(examples.filter((example) => foldOf(example) !== fold)),
  }));
  return {
    plain: folds.flatMap(({ held, model }) => answer(held, segments, { model })),
    used: folds.flatMap(({ held, model }) => answer(held, segments, { model, used: true })),
  };
}

/** Percentages. For `top1` and `top5` the order counts, whatever the decision; `top1Undeclined` counts a decline as a miss. */
export function figuresOf(answers: Answered[]) {
  const share = (list: Answered[], holds: (each: Answered) => boolean) =>
    Number(((100 * list.filter(holds).length) / list.length).toFixed(1));
  const isFirst = ({ suggestions, code }: Answered) => suggestions[0]?.code === code;
  const isAccepted = ({ decision }: Answered) => decision === 'accept';
  const answerable = answers.filter(({ kind }) => kind !== 'none');
  const unanswerable = answers.filter(({ kind }) => kind === 'none');
  return {
    top1: share(answerable, isFirst),
    top1Undeclined: share(answerable, (each) => isFirst(each) && each.decision !== 'none'),
    inexactTop1: share(
      answerable.filter(({ kind }) => kind === 'inexact'),
      isFirst,
    ),
    top5: share(answerable, ({ suggestions, code }) => suggestions.some((suggestion) => suggestion.code === code)),
    acceptsRight: share(answers.filter(isAccepted), isFirst),
    accepted: share(answerable, isAccepted),
    noneAccepted: share(unanswerable, isAccepted),
    noneDeclined: share(unanswerable, ({ decision }) => decision === 'none'),
  };
}

export function printFigures({ plain, used }: ReturnType<typeof crossValidate>): void {
  const byField = [...groupBy(plain, ({ field }) => field)].map(([field, own]) => [field, figuresOf(own)]);
  console.table(Object.fromEntries([...byField, ['all', figuresOf(plain)], ['all, with use', figuresOf(used)]]));
}
