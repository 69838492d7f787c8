import { groupBy } from '@/lib/collections';
import { text, type ColumnDeclaration } from '@/lib/sheets/columns';
import type { Sheet } from '@/lib/sheets/document';
import { columnsOf, defineSheet, type SheetSpec } from '@/lib/sheets/profile';
import { writeWorkbook } from '@/lib/sheets/workbook/write-workbook';
import type { Cell } from '@/lib/tables/table';
import { formHeaders } from './form-choices';
import { HEADERS, labelColumn, SEPARATOR, textId } from './headers';
import { author, AUTHOR_ROW, authorSheet, samples, sampleSheet, samplesSheet } from './profile';
import type { FormRequest, SampleStudy } from './schemas';
import { headersIn, valuesUnder, type StoredValue } from './study-table';

const INSTRUCTIONS = [
  `Describe one sample in each row of ${samples.name}, in your own words. StudyDock proposes the standard terms.`,
  'The drop-downs only offer common values. You may type any other.',
  `Separate several values with ${SEPARATOR}. They pair up across columns: caffeine${SEPARATOR}aspirin goes with the doses 20${SEPARATOR}40.`,
  'An empty cell means "not available". Rows that you do not need may stay empty.',
  'You may add columns of your own. They are kept as they are.',
  `Put your name in ${author.name}, then drop this file on StudyDock's Sample sheet page.`,
];

const columnOf = (header: string) => HEADERS.get(header)?.column as ColumnDeclaration;
const headersOf = (spec: SheetSpec) => columnsOf(spec).map(({ header }) => header);

async function write(
  pages: [SheetSpec, Cell[][]][],
  { suggestions = {}, help = [] as string[] } = {},
): Promise<Uint8Array> {
  const sheets: Sheet[] = pages.map(([spec, rows]) => ({ name: spec.name, rows: [headersOf(spec), ...rows] }));
  const profile = { title: sampleSheet.title, sheets: pages.map(([spec]) => spec), help };
  return (await writeWorkbook({ profile, document: { sheets, proposals: [] }, suggestions })).bytes;
}

export function writeSampleForm({
  suggestions,
  ...request
}: FormRequest & { suggestions: Record<string, string[]> }): Promise<Uint8Array> {
  const spec = samplesSheet(samples.name, [labelColumn, ...formHeaders(request).map(columnOf)]);
  const rows = Array.from({ length: request.samples }, (_, at) => [String(at + 1)]);
  return write(
    [
      [spec, rows],
      [author, [[AUTHOR_ROW]]],
    ],
    { suggestions, help: INSTRUCTIONS },
  );
}

const termsSheet = defineSheet(
  'terms',
  { help: 'What each text became.', key: ['header', 'written'] },
  {
    header: text({ header: 'header', help: 'The column.' }),
    written: text({ header: 'written', help: 'The text as it was submitted.' }),
    term: text({ header: 'term', help: 'The standard term.' }),
    id: text({ header: 'id', help: 'Its ontology id. An id that starts with local: is of this StudyDock alone.' }),
    status: text({ header: 'status', help: 'An unreviewed term waits for a curator.' }),
  },
);

export function writeStandardised(study: SampleStudy): Promise<Uint8Array> {
  const headers = headersIn(study);
  const isTerm = (header: string) => HEADERS.get(header)?.kind === 'term';
  const joined = (values: (StoredValue | undefined)[], key: 'value' | 'id' | 'written') =>
    values.some((value) => value?.[key]) ? values.map((value) => value?.[key] ?? '').join(SEPARATOR) : null;
  const asCell = (header: string, cell: string | null) =>
    HEADERS.get(header)?.kind === 'number' && cell !== null && Number.isFinite(Number(cell)) ? Number(cell) : cell;

  const standard = headers.flatMap((header) => [
    columnOf(header),
    ...(isTerm(header) ? [text({ header: `${header} id`, help: `The id of each term under ${header}.` })] : []),
  ]);
  const taken = new Set([labelColumn, ...standard].map(({ header }) => header.toLowerCase()));
  const own = study.other_columns.map(({ name }, at) => {
    let header = name;
    while (taken.has(header.toLowerCase())) header += ` ${at + 1}`;
    taken.add(header.toLowerCase());
    return text({ header, help: 'A column of your own, as you wrote it.' });
  });
  const curated = study.samples.map((sample, at) => [
    sample.label,
    ...headers.flatMap((header) => {
      const values = valuesUnder(sample, header);
      return [asCell(header, joined(values, 'value')), ...(isTerm(header) ? [joined(values, 'id')] : [])];
    }),
    ...study.other_columns.map(({ cells }) => cells[at] ?? null),
  ]);
  const written = study.samples.map((sample) => [
    sample.label,
    ...headers.map((header) => joined(valuesUnder(sample, header), 'written')),
  ]);
  const texts = groupBy(
    study.samples.flatMap(({ values }) =>
      values.filter(({ header, written: given }) => isTerm(header) && given !== ''),
    ),
    textId,
  );

  return write(
    [
      [samplesSheet(`${samples.name}_curated`, [labelColumn, ...standard, ...own]), curated],
      [
        authorSheet(`${author.name}_curated`),
        [
          ['Provided Author Name', study.author],
          ['Generated Author ID', study.author_id],
          ['Generated Study ID', study.study_id],
        ],
      ],
      [
        termsSheet,
        Array.from(texts.values(), ([each]) => [
          each.header,
          each.written,
          each.value,
          each.id ?? null,
          each.status ?? null,
        ]).sort((a, b) => headers.indexOf(a[0] ?? '') - headers.indexOf(b[0] ?? '')),
      ],
      [samplesSheet('as_written', [labelColumn, ...headers.map(columnOf)]), written],
    ],
    {
      help: ['The first sheet has the standard terms, each with its id. The sheet as_written has what was submitted.'],
    },
  );
}
