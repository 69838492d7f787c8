import { defineFinding } from '@/lib/sheets/finding';
import { listQuoted, listWords, quote } from '@/lib/sheets/wording';

function unknown(code: string, kind: string, sheet: string) {
  return defineFinding({
    code,
    severity: 'error',
    when: `A cell names ${/^[aeiouL]/.test(kind) ? 'an' : 'a'} ${kind} that is neither in the document nor stored.`,
    message: ({ written, closest }: { written: string; closest?: string }) =>
      `${quote(written)} is not a known ${kind}. ${closest ? `Use ${quote(closest)}, or add` : 'Add'} it to the ${sheet} sheet.`,
  });
}

export const unknownStudy = unknown('unknown-study', 'study', 'Study');
export const unknownAnimal = unknown('unknown-animal', 'animal', 'Animals');
export const unknownSample = unknown('unknown-sample', 'sample', 'Samples');
export const unknownTissue = unknown('unknown-tissue', 'tissue', 'Tissues');
export const unknownTreatment = unknown('unknown-treatment', 'treatment', 'Treatments');
export const unknownCompound = unknown('unknown-compound', 'compound', 'Compounds');
export const unknownTracer = unknown('unknown-tracer', 'tracer', 'Tracers');
export const unknownInfusate = unknown('unknown-infusate', 'infusate', 'Infusates');
export const unknownProtocol = unknown('unknown-lc-protocol', 'LC protocol', 'LC Protocols');
export const unknownSequence = unknown('unknown-sequence', 'sequence', 'Sequences');
export const unknownPeakFile = unknown('unknown-peak-file', 'peak file', 'Peak Annotation Files');

const shown = (value: string | number | undefined) => (value === undefined ? 'nothing' : quote(value));

export const changedValue = defineFinding({
  code: 'changed-value',
  severity: 'error',
  when: 'A stored record of the same name has another value. With --update it is a note.',
  message: ({
    name,
    stored,
    written,
    update,
  }: {
    name: string;
    stored?: string | number;
    written?: string | number;
    update?: boolean;
  }) =>
    `${quote(name)} is stored with ${shown(stored)} here, but the document has ${shown(written)}. ` +
    (update
      ? 'The stored value is replaced.'
      : 'Use the stored value or another name, or have it loaded as an update.'),
});

export const invalidDefault = defineFinding({
  code: 'invalid-default',
  severity: 'error',
  when: 'A default is for a sheet or column that does not exist, or contradicts another.',
  message: (fault: string) => `This default cannot be used: ${fault}.`,
});

export const nameOfAnotherCompound = defineFinding({
  code: 'compound-name-clash',
  severity: 'error',
  when: 'A compound’s name or synonym belongs to another compound, in the document or stored.',
  message: ({ name, owner, where }: { name: string; owner: string; where: string }) =>
    `${quote(name)} is already a name of ${quote(owner)}, ${where}. If they are one compound, keep one row, named ${quote(owner)}. Otherwise remove or change the name.`,
});

export const hmdbIdTaken = defineFinding({
  code: 'hmdb-id-taken',
  severity: 'error',
  when: 'An HMDB ID belongs to a stored compound of another name.',
  message: ({ id, name, owner }: { id: string; name: string; owner: string }) =>
    `${id} belongs to the stored compound ${quote(owner)}. If ${quote(name)} is the same, name this row ${quote(owner)} and put ${quote(name)} under Synonyms.`,
});

export const doubtfulHmdbId = defineFinding({
  code: 'doubtful-hmdb-id',
  severity: 'warning',
  when: 'A new compound has no HMDB ID, or one that is not HMDB and seven digits.',
  message: (written: string | undefined) =>
    written === undefined
      ? 'There is no HMDB ID. Add it if the compound has one; TraceBase requires it.'
      : `${quote(written)} is not an HMDB ID, which is HMDB and seven digits.`,
});

export const protocolNameDiffers = defineFinding({
  code: 'lc-protocol-name-differs',
  severity: 'warning',
  when: 'An LC protocol’s Name is not the one made from its type and run length.',
  message: ({ written, name }: { written: string; name: string }) =>
    `The type and run length give the name ${quote(name)}, which is stored in place of ${quote(written)}.`,
});

export const newResearcher = defineFinding({
  code: 'new-researcher',
  severity: 'warning',
  when: 'A person is not among the stored researchers and operators.',
  message: ({ name, known }: { name: string; known: string[] }) =>
    `${quote(name)} is new to this database. If that is a new person, all is well. The known names are ${listWords(known, { most: 12 })}.`,
});

export const similarResearcher = defineFinding({
  code: 'similar-researcher',
  severity: 'warning',
  when: 'A person’s name looks like another spelling of one in the document or stored.',
  message: ({ name, other }: { name: string; other: string }) =>
    `${quote(name)} looks like ${quote(other)}. If they are one person, use that spelling.`,
});

export const similarToStoredSample = defineFinding({
  code: 'similar-stored-sample',
  severity: 'warning',
  when: 'A new sample’s name differs from a stored one only by letter case, separators or a scan label.',
  message: ({ name, stored }: { name: string; stored: string[] }) =>
    `${quote(name)} looks like the stored sample ${listQuoted(stored, { joiner: 'or' })}. If it is the same, use that name.`,
});

export const implausibleValue = defineFinding({
  code: 'implausible-value',
  severity: 'warning',
  when: 'A number or date is possible but unlikely, as after a slip of the unit.',
  message: ({ written, why }: { written: string | number; why: string }) => `${written} is unlikely: ${why}.`,
});

export const missingForFcirc = defineFinding({
  code: 'missing-for-fcirc',
  severity: 'warning',
  when: 'An infused animal lacks an infusion rate, a weight, a serum sample, its time, or a measurement of its tracer there.',
  message: (what: string) => what,
});

export const rateWithoutInfusate = defineFinding({
  code: 'rate-without-infusate',
  severity: 'warning',
  when: 'An animal has an infusion rate but no infusate.',
  message: () =>
    'There is an infusion rate but no infusate, so the rate is not stored. Choose the infusate, or remove the rate.',
});

export const animalWithoutSamples = defineFinding({
  code: 'animal-without-samples',
  severity: 'warning',
  when: 'An animal has no sample, in the document or stored.',
  message: () => 'No sample is from this animal. Add its samples, or remove its row.',
});

export const olderLayout = defineFinding({
  code: 'older-layout',
  severity: 'info',
  when: 'A document in TraceBase’s version 2 layout was upgraded.',
  message: () => 'This is the older layout, and was upgraded. The annotated copy has the current one.',
});

export const mixedLayouts = defineFinding({
  code: 'mixed-layouts',
  severity: 'error',
  when: 'A document has parts of both layouts that contradict each other.',
  message: (fault: string) => fault,
});

export const blankRowLeftOut = defineFinding({
  code: 'blank-sample-left-out',
  severity: 'warning',
  when: 'A Samples row of the older layout is a blank, or has no tissue.',
  message: (name: string) => `${quote(name)} is a blank or has no tissue, so it is left out.`,
});

export const noStudyDoc = defineFinding({
  code: 'no-study-doc',
  severity: 'error',
  when: 'None of the files is a Study Doc or one of its sheets.',
  message: () => 'None of these files is a Study Doc. Add the study.xlsx, or make one from the peak files first.',
});

export const severalStudyDocs = defineFinding({
  code: 'several-study-docs',
  severity: 'error',
  when: 'Several files could be the Study Doc, or the same sheet of it.',
  message: (paths: string[]) =>
    `${listQuoted(paths)} could each be the one meant. Give just one, or name it study.xlsx.`,
});
