import { unreadable, UnreadableFile } from '@/lib/tables/errors';

const MOST_PAGES = 500;
const SIGNATURE_WITHIN = 1024;

export function isPdf(bytes: Uint8Array): boolean {
  return /(?:^|[\r\n])%PDF-\d/.test(String.fromCharCode(...bytes.subarray(0, SIGNATURE_WITHIN)));
}

/** @throws UnreadableFile */
export async function textOfPdf(bytes: Uint8Array): Promise<string> {
  const text = (await pagesOf(bytes)).join('\n');
  if (/\p{L}/u.test(text)) return text;
  throw new UnreadableFile('empty-file', 'holds no text, so it may be a scan. Use a PDF whose text can be selected.');
}

async function pagesOf(bytes: Uint8Array): Promise<string[]> {
  const { extractText, getDocumentProxy } = await import('unpdf');
  let pdf: Awaited<ReturnType<typeof getDocumentProxy>> | undefined;
  try {
    // PDF.js takes over the buffer that it is given, and would print its warnings to standard output.
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    if (pdf.numPages <= MOST_PAGES) return (await extractText(pdf)).text;
  } catch (error) {
    throw error instanceof Error && error.name === 'PasswordException' ? unreadable.encrypted() : unreadable.damaged();
  } finally {
    await pdf?.loadingTask.destroy();
  }
  throw new UnreadableFile('too-large', `has more than the limit of ${MOST_PAGES} pages. Use the article alone.`);
}
