import { defineFinding } from '@/lib/sheets/finding';
import { listQuoted, listWords, plural, quote } from '@/lib/sheets/wording';

export const fileIgnored = defineFinding({
  code: 'file-ignored',
  severity: 'info',
  when: 'A file in a study folder is not used.',
  message: ({ file, why }: { file: string; why: string }) => `${quote(file)} is not used: ${why}.`,
});

export const noPeakFiles = defineFinding({
  code: 'no-peak-files',
  severity: 'error',
  when: 'None of the files is a peak annotation file.',
  message: () => 'No peak annotation file was found. Add the files that AccuCor, IsoCorr or Iso-Autocorr wrote.',
});

export const duplicateFileName = defineFinding({
  code: 'duplicate-file-name',
  severity: 'error',
  when: 'Two peak files have the same path.',
  message: (file: string) =>
    `Two files are named ${quote(file)}, and only the first is used. Rename one, or give the folder that holds them both.`,
});

export const notAStudyDoc = defineFinding({
  code: 'not-a-study-doc',
  severity: 'error',
  when: 'A file that should be a Study Doc has none of its sheets.',
  message: (file: string) =>
    `${quote(file)} is not a Study Doc: it has no sheet such as Samples, Animals or Compounds.`,
});

export const fileAlreadyListed = defineFinding({
  code: 'file-already-listed',
  severity: 'info',
  when: 'A peak file is taken to be one that the Study Doc lists under another path.',
  message: ({ file, listed }: { file: string; listed: string }) =>
    `${quote(file)} is taken to be the file listed as ${quote(listed)}. If it is another, rename it and add it again.`,
});

export const filesNotCompared = defineFinding({
  code: 'files-not-compared',
  severity: 'info',
  when: 'A Study Doc lists peak files whose compounds are not known, and that share samples with new ones.',
  message: (files: string[]) =>
    `${listQuoted(files)} could not be checked for compounds that the new files measure too. Add ${files.length > 1 ? 'them' : 'it'} again to check.`,
});

export const scanLabelKept = defineFinding({
  code: 'scan-label-kept',
  severity: 'warning',
  when: 'Two headers of one file differ only by a scan label.',
  message: ({ headers, file }: { headers: string[]; file: string }) =>
    `${listQuoted(headers)} look like one sample, but ${quote(file)} has each of them, so they are kept apart. If they are one, skip all but one.`,
});

export const similarSamples = defineFinding({
  code: 'similar-sample-names',
  severity: 'warning',
  when: 'Sample names differ only by letter case, separators or a scan label.',
  message: (names: string[]) =>
    `${listQuoted(names)} look like the same sample. If they are, give them one Sample Name in Peak Annotation Details.`,
});

export const sampleInTwoTissues = defineFinding({
  code: 'sample-in-two-tissues',
  severity: 'warning',
  when: 'One header occurs in files that are named for different tissues.',
  message: (tissues: string[]) =>
    `This sample is in files named for ${listWords(tissues)}, so it may be several samples. If so, give each its own Sample Name in Peak Annotation Details.`,
});

export const likelyControl = defineFinding({
  code: 'likely-control',
  severity: 'warning',
  when: 'A header looks like a quality control, pool or standard.',
  message: (word: string) =>
    `${quote(word)} suggests a quality control, pool or standard. If this column comes from no one animal, mark it "skip".`,
});

export const namesTaken = defineFinding({
  code: 'name-taken',
  severity: 'warning',
  when: 'A stored study already has a sample or animal of this name.',
  message: ({ kind, study, prefix }: { kind: string; study: string; prefix: string }) =>
    `The study ${quote(study)} already has ${kind} of this name. If yours is another, use a prefix such as ${quote(prefix)}.`,
});

export const unclearScanFile = defineFinding({
  code: 'unclear-mzxml',
  severity: 'warning',
  when: 'Several mzXML files fit a header equally well.',
  message: (folders: string[]) =>
    `An mzXML file of this name is in ${listQuoted(folders)}. Choose the one that this column was picked from.`,
});

export const unmatchedScanFiles = defineFinding({
  code: 'unmatched-mzxml-names',
  severity: 'info',
  when: 'mzXML files match no header.',
  message: (paths: string[]) =>
    `${plural(paths.length, 'mzXML file matches', 'mzXML files match')} no column of any peak file: ${listQuoted(paths, { most: 3 })}.`,
});

export const newCompound = defineFinding({
  code: 'new-compound',
  severity: 'warning',
  when: 'A compound in a peak file is not in the catalog.',
  message: ({ name, nearest }: { name: string; nearest: string[] }) =>
    nearest.length > 0
      ? `${quote(name)} is new to the catalog. If it is ${listQuoted(nearest, { joiner: 'or' })}, delete this row and add the name to that compound's Synonyms. Otherwise check its formula and add its HMDB ID.`
      : `${quote(name)} is new to the catalog. Check that its formula is the neutral molecule's, and add its HMDB ID.`,
});

export const synonymNeeded = defineFinding({
  code: 'synonym-needed',
  severity: 'warning',
  when: 'A peak file spells a listed compound in a way that its Synonyms lack.',
  message: ({ written, name }: { written: string[]; name: string }) =>
    `The peak files call ${quote(name)} ${listQuoted(written)}. Add that to its Synonyms.`,
});

export const formulaDiffers = defineFinding({
  code: 'formula-differs',
  severity: 'warning',
  when: "A peak file's formula differs from the compound's by more than hydrogen.",
  message: ({ name, known, written, file }: { name: string; known: string; written: string; file: string }) =>
    `${quote(name)} is ${known}, but ${quote(file)} gives ${written}. Check that it is the same compound.`,
});

export const delimiterInName = defineFinding({
  code: 'delimiter-in-compound',
  severity: 'warning',
  when: 'A compound\'s name has ";" or "/" in it.',
  message: ({ written, name }: { written: string; name: string }) =>
    `${quote(written)} is written ${quote(name)}, since ";" separates synonyms and "/" separates compounds.`,
});

export const commaInRunDetail = defineFinding({
  code: 'comma-in-sequence',
  severity: 'error',
  when: "A part of a sequence's name has a comma and a space in it.",
  message: (written: string) =>
    `${quote(written)} has a comma, which separates the parts of a sequence's name. Write it without one, first name first.`,
});

export const likelySummary = defineFinding({
  code: 'likely-summary',
  severity: 'warning',
  when: 'A column of a peak file is named like a figure that someone calculated, such as a mean.',
  message: (word: string) =>
    `A column with ${quote(word)} in its name is probably calculated, and no sample. If so, mark it Skip.`,
});
