import { quote } from '@/lib/sheets/wording';
import { AppError } from '../../errors';

export interface PublicSource {
  name: string;
  title: string;
  url: string;
  licence: string;
  /** `install` fills these, unless it is told which. */
  headers: string[];
}

const OBO = 'https://purl.obolibrary.org/obo';
const CC_BY = 'CC BY 4.0';

/** The branch of the Units Ontology that each unit header takes. */
export const UNIT_ROOTS = new Map([
  ['massUnit', 'UO:0000002'],
  ['weightUnit', 'UO:0000002'],
  ['heightUnit', 'UO:0000001'],
  ['volumeUnit', 'UO:0000095'],
  ['ageUnit', 'UO:0000003'],
  ['timeUnit', 'UO:0000003'],
]);

/** The branch of PSI-MS, PRIDE or Unimod that each of SDRF's vocabularies takes. */
export const BRANCH_ROOTS = new Map([
  ['instrument', 'MS:1000031'],
  ['cleavageAgent', 'MS:1001045'],
  ['dissociationMethod', 'MS:1000044'],
  ['ionSource', 'MS:1000008'],
  ['label', 'PRIDE:0000514'],
  ['acquisitionMethod', 'PRIDE:0000659'],
  ['modification', 'UNIMOD:0'],
]);

export const PUBLIC_SOURCES: PublicSource[] = [
  {
    name: 'ncbi-taxonomy',
    title: 'NCBI Taxonomy',
    url: 'https://ftp.ncbi.nlm.nih.gov/pub/taxonomy/taxdump.tar.gz',
    licence: 'Public domain',
    headers: ['species'],
  },
  { name: 'uberon', title: 'Uberon', url: `${OBO}/uberon/uberon-basic.obo`, licence: 'CC BY 3.0', headers: ['organ'] },
  { name: 'bto', title: 'BRENDA Tissue Ontology', url: `${OBO}/bto.obo`, licence: CC_BY, headers: ['organ'] },
  { name: 'mondo', title: 'Mondo', url: `${OBO}/mondo.obo`, licence: CC_BY, headers: ['disease'] },
  { name: 'doid', title: 'Disease Ontology', url: `${OBO}/doid.obo`, licence: 'CC0', headers: ['disease'] },
  { name: 'cl', title: 'Cell Ontology', url: `${OBO}/cl/cl-basic.obo`, licence: CC_BY, headers: ['cellType'] },
  {
    name: 'cellosaurus',
    title: 'Cellosaurus',
    url: 'https://ftp.expasy.org/databases/cellosaurus/cellosaurus.txt',
    licence: CC_BY,
    headers: ['cellLine'],
  },
  {
    name: 'uo',
    title: 'Units Ontology',
    url: `${OBO}/uo.obo`,
    licence: CC_BY,
    headers: [...UNIT_ROOTS.keys(), 'drugDoseUnit', 'unit'],
  },
  { name: 'chebi', title: 'ChEBI', url: `${OBO}/chebi.obo`, licence: CC_BY, headers: ['drugName'] },
  {
    name: 'psi-ms',
    title: 'PSI-MS',
    url: 'https://raw.githubusercontent.com/HUPO-PSI/psi-ms-CV/master/psi-ms.obo',
    licence: CC_BY,
    headers: ['instrument', 'cleavageAgent', 'dissociationMethod', 'ionSource', 'msTerm'],
  },
  {
    name: 'pride',
    title: 'PRIDE ontology',
    url: 'https://raw.githubusercontent.com/PRIDE-Archive/pride-ontology/master/pride_cv.obo',
    licence: CC_BY,
    headers: ['label', 'acquisitionMethod', 'dissociationMethod', 'msTerm'],
  },
  {
    name: 'unimod',
    title: 'Unimod',
    url: 'https://www.unimod.org/obo/unimod.obo',
    licence: 'Design Science License',
    headers: ['modification'],
  },
];

/** A mirror is a folder on a web server that has the sources' files under their own names. */
export function publicSource(name: string, mirror = process.env.STUDYDOCK_VOCAB_MIRROR): PublicSource {
  const source = PUBLIC_SOURCES.find((each) => each.name === name.toLowerCase());
  if (!source)
    throw new AppError(
      'bad-request',
      `There is no public source ${quote(name)}. Choose from ${PUBLIC_SOURCES.map((each) => each.name).join(', ')}.`,
    );
  return mirror ? { ...source, url: `${mirror.replace(/\/$/, '')}/${source.url.split('/').at(-1)}` } : source;
}
