import type { Cell } from '@/lib/tables/table';
import { writeTsv } from '@/lib/tables/write-tsv';
import type { ServerContext } from '../context';
import { AppError } from '../errors';
import { describeStudy } from './describe';
import { exportStudyWorkbook } from './export-study-doc';
import { exportTable, TABLE_NAMES } from './export-tables';
import { studyById } from './find-study';

type Download = (
  context: ServerContext,
  study: { id: number; name: string },
) => Promise<Uint8Array | string | AsyncIterable<string>>;

function tableOf<Key extends string>(records: Partial<Record<Key, Cell>>[], keys: Key[]): string {
  const headers = keys.map((key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
  return writeTsv([headers, ...records.map((record) => keys.map((key) => record[key] ?? null))]);
}

const DOWNLOADS = new Map<string, Download>([
  ...TABLE_NAMES.map((table): [string, Download] => [
    `${table}.tsv`,
    ({ db }, { name }) => exportTable(db, table, name),
  ]),
  [
    'animals.tsv',
    async ({ db }, { id }) =>
      tableOf((await describeStudy(db, id)).animals, [
        'name',
        'age',
        'sex',
        'genotype',
        'weight',
        'infusate',
        'infusionRate',
        'diet',
        'feedingStatus',
        'treatment',
      ]),
  ],
  [
    'samples.tsv',
    async ({ db }, { id }) =>
      tableOf((await describeStudy(db, id)).samples, ['name', 'animal', 'tissue', 'time', 'date', 'researcher']),
  ],
  ['study.xlsx', async (context, { name }) => (await exportStudyWorkbook(context, name)).workbook],
]);

export const DOWNLOAD_NAMES = [...DOWNLOADS.keys()];

export async function downloadOfStudy(context: ServerContext, id: number, name: string): ReturnType<Download> {
  const study = await studyById(context.db, id);
  const download = DOWNLOADS.get(name);
  if (!download) throw new AppError('not-found', `The downloads are ${DOWNLOAD_NAMES.join(', ')}.`);
  return download(context, study);
}
