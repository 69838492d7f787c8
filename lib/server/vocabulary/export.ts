import { termsIn } from '@/lib/matching/index/from-lines';
import { publicId } from '@/lib/matching/term';
import { asPlainText } from '@/lib/tables/write-tsv';
import type { StoringContext } from '../context';
import { termPages } from './term-pages';
import { stampOf } from './vocabularies';

/** The terms in use as TSV with no quoting, a row for each string. An import reads it back. */
export async function exportVocabulary(context: StoringContext, header: string): Promise<AsyncIterable<string>> {
  await stampOf(context, header);
  const line = (fields: string[]) => `${fields.map((field) => asPlainText(field.replace(/\s/g, ' '))).join('\t')}\n`;
  return (async function* () {
    yield line(['header', 'id', 'main_string', 'valid_string', 'scope']);
    for await (const page of termPages(context.pool, header)) {
      const rows = [...termsIn([page])].flatMap((term) =>
        [{ text: term.name, scope: 'main' }, ...term.synonyms].map(({ text, scope }) =>
          line([header, publicId(term), term.name, text, scope]),
        ),
      );
      yield rows.join('');
    }
  })();
}
