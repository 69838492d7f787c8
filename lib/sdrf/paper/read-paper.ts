import { sum } from '@/lib/collections';
import { unreadableFile } from '@/lib/sheets/file-findings';
import type { Finding } from '@/lib/sheets/finding';
import type { NamedBytes } from '@/lib/sheets/open-file';
import { decodeText } from '@/lib/tables/decode';
import { unreadable, UnreadableFile } from '@/lib/tables/errors';
import { formatCount, limits } from '@/lib/tables/limits';
import { isZip } from '@/lib/tables/zip';
import type { Paper } from './paper';
import { readCompetitionJson } from './read/competition';
import { paragraphsOfJats } from './read/jats';
import { isPdf, textOfPdf } from './read/pdf';
import { paragraphsOfText } from './read/plain-text';

/** A long article has a tenth of this. */
const MOST_CHARACTERS = 1_000_000;
const MARKUP_PER_CHARACTER = 10;

/** Reads text, PDF, JATS XML or the competition's JSON, going by the content. A fault is a finding, never thrown. */
export async function readPaper({ path, bytes }: NamedBytes): Promise<{ paper?: Paper; findings: Finding[] }> {
  try {
    if (bytes.length > limits.fileBytes) throw unreadable.tooManyBytes(bytes.length, limits.fileBytes);
    const content = await contentOf(bytes);
    if (content.paragraphs.length === 0) throw unreadable.empty();
    refuseTooLong(sum(content.paragraphs.map(({ text }) => text.length)));
    return { paper: { file: path, ...content }, findings: [] };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { findings: [unreadableFile(path, error)] };
  }
}

async function contentOf(bytes: Uint8Array): Promise<Omit<Paper, 'file'>> {
  const isPrinted = isPdf(bytes);
  const text = isPrinted ? await textOfPdf(bytes) : decode(bytes).trimStart();
  refuseTooLong(text.length / MARKUP_PER_CHARACTER);
  if (!isPrinted && /^\{\s*["}]/.test(text)) return readCompetitionJson(text);
  if (!isPrinted && /^<[?!a-z]/i.test(text)) return { paragraphs: paragraphsOfJats(text), fileNames: [] };
  refuseTooLong(text.length);
  return { paragraphs: paragraphsOfText(text), fileNames: [] };
}

function decode(bytes: Uint8Array): string {
  const advice = 'is not text, PDF, JATS XML or JSON. If it is a manuscript, save it as PDF or plain text.';
  if (isZip(bytes)) throw new UnreadableFile('not-a-table', advice);
  try {
    return decodeText(bytes).text;
  } catch (error) {
    throw error instanceof UnreadableFile ? new UnreadableFile(error.code, advice) : error;
  }
}

function refuseTooLong(characters: number): void {
  if (characters <= MOST_CHARACTERS) return;
  const limit = formatCount(MOST_CHARACTERS);
  throw new UnreadableFile('too-large', `has more than the limit of ${limit} characters. Use the article alone.`);
}
