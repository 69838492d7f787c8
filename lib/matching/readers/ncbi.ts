import type { Synonym } from '../term';
import { BadLine, type Entry, type Reader } from './reader';

const SCOPE_OF_CLASS = new Map<string, Synonym['scope']>([
  ...[
    'genbank common name',
    'common name',
    'synonym',
    'genbank synonym',
    'equivalent name',
    'acronym',
    'genbank acronym',
  ].map((kind) => [kind, 'exact'] as const),
  ...['misspelling', 'misnomer', 'anamorph', 'genbank anamorph', 'teleomorph'].map(
    (kind) => [kind, 'related'] as const,
  ),
]);
/** More than half of all taxa. Metagenomes have names of their own, and so stay. */
const PLACEHOLDER = / (sp|cf|aff)\. |^(uncultured|unclassified|unidentified) |^environmental samples$/;

export const isPlaceholderTaxon = (name: string): boolean => PLACEHOLDER.test(name);

export const DUMP_FILES = ['names.dmp', 'nodes.dmp', 'merged.dmp'] as const;

const codeOf = (taxon: string) => `NCBITaxon:${taxon}`;

function fieldsOf(line: string, least: number): string[] {
  const fields = line.replace(/\t\|\s*$/, '').split('\t|\t', 4);
  if (fields.length < least || !/^\d+$/.test(fields[0] ?? ''))
    throw new BadLine(`it must have a taxon id and ${least - 1} more fields, with tab, | and tab between them`);
  return fields;
}

export function ncbiReader(file: (typeof DUMP_FILES)[number]): Reader {
  const about = { licence: 'Public domain', leftOut: 0 };
  let taxon: (Entry & { synonyms: Synonym[] }) | undefined;

  function end(): Entry | undefined {
    if (!isPlaceholderTaxon(taxon?.name ?? '')) return taxon;
    about.leftOut++;
    return undefined;
  }

  function readName(line: string): Entry | undefined {
    const [id = '', text = '', , kind = ''] = fieldsOf(line, 4);
    let done: Entry | undefined;
    if (taxon?.code !== codeOf(id)) {
      done = end();
      taxon = { code: codeOf(id), synonyms: [] };
    }
    const scope = SCOPE_OF_CLASS.get(kind);
    if (kind === 'scientific name') taxon.name = text;
    else if (scope) taxon.synonyms.push({ text, scope });
    return done;
  }

  function readLink(line: string): Entry | undefined {
    const [first = '', second = ''] = fieldsOf(line, 2);
    if (file === 'merged.dmp') return { code: codeOf(second), altCodes: [codeOf(first)] };
    return first === second ? undefined : { code: codeOf(first), parents: [codeOf(second)] };
  }

  const read = file === 'names.dmp' ? readName : readLink;
  return { format: 'ncbi', about, read: (line) => (line.trim() === '' ? undefined : read(line)), end };
}
