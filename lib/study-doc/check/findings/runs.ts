import { defineFinding } from '@/lib/sheets/finding';
import { listQuoted, listWords, plural, quote } from '@/lib/sheets/wording';

export const placeholderSequence = defineFinding({
  code: 'placeholder-sequence',
  severity: 'warning',
  when: 'A sequence is still the placeholder of an upgraded document.',
  message: () =>
    'This sequence is a placeholder, and is not stored. Fill in how the samples were run, and clear its Notes.',
});

export const invalidSequenceName = defineFinding({
  code: 'invalid-sequence-name',
  severity: 'error',
  when: 'A sequence’s name does not have four parts.',
  message: (written: string) =>
    `${quote(written)} is not a sequence’s name, which is the operator, LC protocol, instrument and date, separated by commas. Choose one from the drop-down.`,
});

export const noSequence = defineFinding({
  code: 'no-sequence',
  severity: 'error',
  when: 'A column of a peak file has no sequence from any source. In a check alone it is a warning.',
  message: () => 'Nothing says which sequence this was run in. Add it to the Sequences sheet, and choose it here.',
});

export const unclearDefaultSequence = defineFinding({
  code: 'unclear-default-sequence',
  severity: 'error',
  when: 'The defaults for Sequences fit no sequence, or several.',
  message: (fitting: string[]) =>
    `The default sequence is needed, but ${fitting.length === 0 ? 'no sequence fits it' : `${listQuoted(fitting)} all fit it`}. Give the operator, LC protocol, instrument and date of one.`,
});

export const unskippedBlank = defineFinding({
  code: 'unskipped-blank',
  severity: 'warning',
  when: 'A column looks like a blank, and is neither a sample nor skipped.',
  message: (header: string) =>
    `${quote(header)} looks like a blank, so it is left out. Mark it "skip" in Peak Annotation Details to say so.`,
});

export const headerInTwoSamples = defineFinding({
  code: 'header-in-two-samples',
  severity: 'warning',
  when: 'One header is different samples in different files.',
  message: ({ header, samples }: { header: string; samples: string[] }) =>
    `The header ${quote(header)} is ${listQuoted(samples)} in different files. Check that those really are different samples.`,
});

export const sampleTwiceInFile = defineFinding({
  code: 'sample-twice-in-file',
  severity: 'error',
  when: 'Two headers of one file are the same sample.',
  message: ({ headers, sample }: { headers: string[]; sample: string }) =>
    `${listQuoted(headers)} of one file are both the sample ${quote(sample)}. Skip one, or make them separate samples.`,
});

export const scanNameDiffers = defineFinding({
  code: 'mzxml-name-differs',
  severity: 'warning',
  when: 'An mzXML file’s name is not its row’s header.',
  message: ({ file, header }: { file: string; header: string }) =>
    `${quote(file)} is not named like the header ${quote(header)}. Check that it is the right file.`,
});

export const headerNotInFile = defineFinding({
  code: 'header-not-in-file',
  severity: 'error',
  when: 'A Details row names a header that its peak file lacks. For a blank or skipped row it is a warning.',
  message: ({ header, file, closest }: { header: string; file: string; closest?: string }) =>
    `${quote(file)} has no column ${quote(header)}. ${closest ? `Use ${quote(closest)}.` : 'Mend the header or the file’s name, or remove the row.'}`,
});

export const headerWithoutSample = defineFinding({
  code: 'header-without-sample',
  severity: 'error',
  when: 'A column of a peak file has no Details row, and is no sample’s name.',
  message: () =>
    'Nothing says which sample this column is. Give it a row in Peak Annotation Details, with its sample or with "skip".',
});

export const fileNotFound = defineFinding({
  code: 'file-not-found',
  severity: 'error',
  when: 'A peak file or mzXML file that the document names is not in the study folder.',
  message: ({ path, closest }: { path: string; closest?: string }) =>
    `${quote(path)} is not in the study folder. ${closest ? `Use ${quote(closest)}, or add` : 'Add'} the file.`,
});

export const filesNotChecked = defineFinding({
  code: 'files-not-checked',
  severity: 'info',
  when: 'A document was checked without any of its peak files, or of its mzXML files.',
  message: (kind: string) => `The ${kind} did not come with the document, so they were not checked.`,
});

export const ambiguousFile = defineFinding({
  code: 'ambiguous-file',
  severity: 'error',
  when: 'A file’s name fits several files.',
  message: ({ path, fitting }: { path: string; fitting: string[] }) =>
    `${quote(path)} could be ${listQuoted(fitting, { joiner: 'or' })}. Write its path within the study folder.`,
});

export const fileNotListed = defineFinding({
  code: 'file-not-listed',
  severity: 'error',
  when: 'A peak file was handed over, but Peak Annotation Files does not list it. One that only lies in the study folder is a warning.',
  message: (path: string) =>
    `${quote(path)} is not in the Peak Annotation Files sheet, so it would not be loaded. Add it to the Study Doc, or leave the file out.`,
});

export const skippedButStored = defineFinding({
  code: 'skipped-but-stored',
  severity: 'warning',
  when: 'A column that an earlier load stored is now marked Skip.',
  message: (sample: string) =>
    `The peaks of ${quote(sample)} in this file are loaded already, and Skip does not take them out. To leave them out, remove the study and load it again.`,
});

export const formatDiffers = defineFinding({
  code: 'format-differs',
  severity: 'warning',
  when: 'A peak file’s stated format is not the detected one.',
  message: ({ stated, detected }: { stated: string; detected: string }) =>
    `The file is laid out as ${detected}, not as ${stated}, and is read so.`,
});

export const noDetails = defineFinding({
  code: 'no-details',
  severity: 'warning',
  when: 'A peak file has no rows in Peak Annotation Details.',
  message: () => 'This file has no rows in Peak Annotation Details, so its headers are taken as sample names.',
});

export const noFormula = defineFinding({
  code: 'no-formula',
  severity: 'error',
  when: 'A peak group’s formula cannot be read.',
  message: ({ name, formula }: { name: string; formula: string }) =>
    `The formula of ${quote(name)}, ${quote(formula)}, cannot be read. Write it like C6H12O6.`,
});

export const unexplainedLabel = defineFinding({
  code: 'unexplained-label',
  severity: 'warning',
  when: 'Peaks carry an element that the animal’s tracers do not label. Those rows are left out.',
  message: (left: { values: number; elements: string[]; animals: string[]; share: string; worst: string }) =>
    `${plural(left.values, 'value has', 'values have')} heavy ${listWords(left.elements)}, which no tracer of ${listWords(left.animals)} has. ` +
    `They are left out, and with them ${left.share} of the signal of their peak groups (the most is ${left.worst}). Check that each has its infusate, or else look for contamination.`,
});

export const nothingToLabel = defineFinding({
  code: 'nothing-to-label',
  severity: 'warning',
  when: 'A compound has none of the elements that the animal’s tracers label. It is left out.',
  message: (name: string) =>
    `${quote(name)} has none of the elements that the animals’ tracers label, so it is left out for them.`,
});

export const measuredTwice = defineFinding({
  code: 'measured-twice',
  severity: 'error',
  when: 'A sample gets one peak group from two places, one of which may be stored, and none is chosen.',
  message: ({ name, samples, sources }: { name: string; samples: string[]; sources: string[] }) =>
    `${quote(name)} is measured in ${listQuoted(sources)} for ${samples.length === 1 ? quote(samples[0] ?? '') : plural(samples.length, 'sample')}. Choose one in the Peak Group Conflicts sheet.`,
});

export const peakFileChanged = defineFinding({
  code: 'peak-file-changed',
  severity: 'error',
  when: 'Peak groups are stored from a file of the same name but other content. With --update it is a note.',
  message: ({ groups, update }: { groups: number; update?: boolean }) =>
    `${plural(groups, 'peak group is', 'peak groups are')} stored from a file of this name with other content. ` +
    (update ? 'They are replaced.' : 'Use the original file, or have this one loaded as an update.'),
});

export const storedUnderOtherRun = defineFinding({
  code: 'stored-under-other-run',
  severity: 'warning',
  when: 'Peak groups of this very file are stored under another sequence of the sample.',
  message: ({ stored, update }: { stored: string; update?: boolean }) =>
    `Peak groups of this file are stored under the sequence ${quote(stored)}. ${update ? 'They are moved.' : 'They stay there, unless this is loaded as an update.'}`,
});

export const needsPeakFiles = defineFinding({
  code: 'update-needs-peak-files',
  severity: 'error',
  when: 'An update changes which elements are labelled in stored peak groups whose files are not given.',
  message: (files: string[]) =>
    `This changes which elements are labelled in the stored peaks. Load it together with ${listQuoted(files)}, so that they can be read again.`,
});

export const conflictingChoices = defineFinding({
  code: 'conflicting-choices',
  severity: 'error',
  when: 'Two rows choose for the same peak group and sample. If they choose alike it is a warning.',
  message: ({ row, same }: { row: number; same: boolean }) =>
    `Row ${row} ${same ? 'makes the same choice' : 'chooses another file'} for this compound and these samples. Remove one of the two.`,
});

export const choiceNotOnOffer = defineFinding({
  code: 'choice-not-on-offer',
  severity: 'error',
  when: 'The chosen file does not have that peak group.',
  message: ({ written, name, choices }: { written: string; name: string; choices: string[] }) =>
    `${quote(written)} does not have ${quote(name)} for these samples. Choose ${listQuoted(choices, { joiner: 'or' })}.`,
});

export const replacesStored = defineFinding({
  code: 'replaces-stored-peaks',
  severity: 'warning',
  when: 'A choice displaces a stored peak group, which a load deletes.',
  message: ({ name, file }: { name: string; file: string }) =>
    `This choice deletes the stored measurement of ${quote(name)} from ${quote(file)}.`,
});

export const unmatchedScanFile = defineFinding({
  code: 'unmatched-mzxml',
  severity: 'error',
  when: 'An mzXML file matches no sample, or several. For a blank it is a warning.',
  message: (samples: string[]) =>
    `This file ${samples.length === 0 ? 'matches no sample' : `could be ${listQuoted(samples, { joiner: 'or' })}`}. Give it a row in Peak Annotation Details, with its sample or with "skip".`,
});

export const assumedScanSample = defineFinding({
  code: 'assumed-mzxml-sample',
  severity: 'warning',
  when: 'An mzXML file was matched only by the end of a sample’s name.',
  message: (sample: string) => `This file is taken to be the sample ${quote(sample)}, whose name ends like it.`,
});

export const scanWithoutSequence = defineFinding({
  code: 'mzxml-without-sequence',
  severity: 'error',
  when: 'The peak files around an mzXML file give no sequence, or several. With a default sequence it is a warning.',
  message: ({ sequences, assumed }: { sequences: string[]; assumed?: string }) =>
    `The peak files in or above this file’s folder give ${sequences.length === 0 ? 'no sequence' : `the sequences ${listQuoted(sequences)}`}. ` +
    (assumed
      ? `The default, ${quote(assumed)}, is used.`
      : 'Give it a row in Peak Annotation Details, or name a default sequence.'),
});

export const unclearSkippedScans = defineFinding({
  code: 'unclear-skipped-mzxml',
  severity: 'warning',
  when: 'Some, but not all, mzXML files of one name are skipped, with no path to say which.',
  message: (paths: string[]) =>
    `It is not clear which of ${listQuoted(paths)} is skipped, so none is linked to a sample. Write each one’s path under mzXML File Name.`,
});

export const scanClaimedTwice = defineFinding({
  code: 'mzxml-in-two-rows',
  severity: 'error',
  when: 'Details rows of different samples or sequences point to one mzXML file.',
  message: ({ path, row }: { path: string; row: number }) =>
    `${quote(path)} also belongs to row ${row}, which has another sample or sequence. Write it under mzXML File Name in the right row, and in no other.`,
});

export const scanStoredElsewhere = defineFinding({
  code: 'mzxml-in-two-runs',
  severity: 'error',
  when: 'One mzXML file would belong to two samples or sequences.',
  message: ({ sample, sequence }: { sample: string; sequence: string }) =>
    `A file with this very content belongs to the sample ${quote(sample)} in ${quote(sequence)}. A run is of one sample; skip or remove the copy.`,
});
