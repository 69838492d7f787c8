import { z } from 'zod';
import { quote } from '@/lib/sheets/wording';
import { unreadable, UnreadableFile } from '@/lib/tables/errors';
import { formatCount } from '@/lib/tables/limits';
import type { Paper, Section } from '../paper';
import { paragraphsOfText } from './plain-text';

const SECTIONS = {
  TITLE: 'title',
  ABSTRACT: 'abstract',
  INTRO: 'introduction',
  METHODS: 'methods',
  RESULTS: 'results',
  DISCUSS: 'discussion',
  FIG: 'figures',
} satisfies Record<string, Section>;

const MOST_FILES = 10_000;
const FILES = 'Raw Data Files';
const schema = z.object({
  ...Object.fromEntries(Object.keys(SECTIONS).map((key) => [key, z.string().nullish()])),
  [FILES]: z.array(z.string()).nullish(),
});

/** @throws UnreadableFile */
export function readCompetitionJson(json: string): Omit<Paper, 'file'> {
  const { data, error } = schema.safeParse(parse(json));
  if (!data) {
    const key = String(error.issues[0]?.path[0]);
    throw notAPaper(`its ${quote(key)} is not ${key === FILES ? 'a list of names' : 'text'}`);
  }
  const texts: Record<string, unknown> = data;
  if (!Object.keys(SECTIONS).some((key) => key in texts)) throw notAPaper('it has no "TITLE", "ABSTRACT" or "METHODS"');
  if ((data[FILES]?.length ?? 0) > MOST_FILES)
    throw new UnreadableFile(
      'too-large',
      `lists more than the limit of ${formatCount(MOST_FILES)} raw files. List fewer.`,
    );
  return {
    paragraphs: Object.entries(SECTIONS).flatMap(([key, section]) =>
      typeof texts[key] === 'string' ? paragraphsOfText(texts[key], section) : [],
    ),
    fileNames: data[FILES] ?? [],
  };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw unreadable.damaged('is not well-formed JSON, so it may be cut short');
  }
}

function notAPaper(cause: string): UnreadableFile {
  return new UnreadableFile('not-a-table', `is JSON, but not a paper in the competition's form: ${cause}.`);
}
