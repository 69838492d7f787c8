import { distinct, groupBy } from '@/lib/collections';
import type { Document } from '@/lib/sheets/document';
import { plural, quote } from '@/lib/sheets/wording';
import { compareNaturally } from '@/lib/tables/text';
import { LABEL_FREE, LABELLINGS, type Labelling } from './channels';
import { composeSdrf, rulesFor, type Entry, type RowEntries } from './compose';
import { readFileNames, runFiles, type FileNameReading, type NamedNumber } from './file-names';
import { HEADER } from './headers';
import { readTerm } from './pairs';
import type { Template } from './templates/template';

export interface LayOutOptions {
  /** All that are known. */
  templates: readonly Template[];
  templateNames: readonly string[];
  /** With none, the rows of one sample are laid out, and their data files left empty. */
  fileNames: readonly string[];
  label?: Labelling;
  /** The labels of one run, in place of those of `label`. */
  channels?: readonly string[];
  /** How many fractions a sample has. It is used if the names do not say, for the files in their natural order. */
  fractions?: number;
  /** How many times each was measured, likewise. */
  replicates?: number;
  /** What holds for the whole study, by header. Several values give several columns, or for the label several rows. */
  values?: Record<string, readonly string[]>;
  /** Write `not available` in the required columns that allow it, rather than leave them empty. */
  fillRequired?: boolean;
}

interface Run {
  file: FileNameReading;
  sample: string;
  fraction?: Entry;
  technicalReplicate?: Entry;
}

const NO_FILE: FileNameReading = { fileName: '', stem: '', sample: 'sample' };
const assumed = (value: string, reason: string): Entry => ({ value, reason });

/** Gives a function that reads one of the names' numbers. Where the names count from 0, each is raised by one. */
function counter(files: readonly FileNameReading[], numberOf: (file: FileNameReading) => NamedNumber | undefined) {
  const shift = files.some((file) => numberOf(file)?.value === 0) ? 1 : 0;
  return (file: FileNameReading): Entry | undefined => {
    const number = numberOf(file);
    const reason = `The file’s name has ${quote(number?.written ?? '')}${shift ? ', and the names count from 0' : ''}.`;
    return number && assumed(String(number.value + shift), reason);
  };
}

/** Groups files into samples: by their names, and by the given counts for what the names leave open. */
function toRuns(files: readonly FileNameReading[], options: LayOutOptions): Run[] {
  const fractionOf = counter(files, ({ fraction }) => fraction);
  const replicateOf = counter(files, ({ technicalReplicate }) => technicalReplicate);
  const fractions = files.some(fractionOf) ? 1 : Math.max(1, options.fractions ?? 1);
  const replicates = files.some(replicateOf) ? 1 : Math.max(1, options.replicates ?? 1);
  const counts = [fractions > 1 && plural(fractions, 'fraction'), replicates > 1 && plural(replicates, 'replicate')];
  const reason = `The files were counted off in their order, ${counts.filter(Boolean).join(' in ')} to a sample.`;

  // Files whose names differ only in a fraction or replicate are counted as one.
  const groups =
    files.length > 0
      ? [...groupBy(files, ({ sample }) => sample).values()]
      : Array.from({ length: fractions * replicates }, () => [NO_FILE]);
  const size = fractions * replicates;
  return groups.flatMap((group, at) =>
    group.map((file) => ({
      file,
      sample: size > 1 ? `sample_${Math.floor(at / size) + 1}` : file.sample,
      fraction: fractions > 1 ? assumed(String((at % fractions) + 1), reason) : fractionOf(file),
      technicalReplicate:
        replicates > 1 ? assumed(String((Math.floor(at / fractions) % replicates) + 1), reason) : replicateOf(file),
    })),
  );
}

function channelsOf({ channels, label, values = {} }: LayOutOptions): readonly Entry[] {
  const given = [channels, label && LABELLINGS[label], values[HEADER.label]].find((each) => each?.length);
  return given ?? [assumed(LABEL_FREE, 'No labelling was chosen, so none is assumed.')];
}

/** A new SDRF: a row for each channel of each data file. What was inferred is marked as a proposal. */
export function layOutSdrf(options: LayOutOptions): Document {
  const { templates, templateNames, values = {} } = options;
  const choice = rulesFor(templates, templateNames);
  const secondFiles = runFiles(options.fileNames);
  const files = readFileNames([...secondFiles.keys()].sort(compareNaturally));
  const namesakes = groupBy(files, ({ stem }) => stem);
  const biologicalOf = counter(files, ({ biologicalReplicate }) => biologicalReplicate);
  const channels = choice.columns.has(HEADER.label) ? distinct(channelsOf(options)) : [undefined];
  const studyWide = Object.fromEntries(Object.entries(values).map(([header, list]) => [header, [...list]]));
  const orFirst = (header: string, entry: Entry | undefined) => ({
    [header]:
      entry ??
      values[header]?.[0] ??
      (choice.columns.has(header) ? assumed('1', 'The file’s name does not say, so 1 is assumed.') : undefined),
  });

  const rows = toRuns(files, options).flatMap(({ file, sample, fraction, technicalReplicate }, at) =>
    channels.map((channel): RowEntries => {
      const { fileName, stem } = file;
      const suffix = channels.length > 1 && typeof channel === 'string' ? `_${readTerm(channel).name ?? channel}` : '';
      return {
        ...studyWide,
        [HEADER.source]: assumed(
          sample + suffix.replaceAll(' ', '_'),
          `Made from the name or order of the files${suffix && ', and the channel'}. Rows with one source name are one sample.`,
        ),
        [HEADER.assay]: (namesakes.get(stem)?.length === 1 ? stem : fileName) || `run_${at + 1}`,
        [HEADER.label]: channel,
        [HEADER.dataFile]: fileName,
        ...(secondFiles.get(fileName) && { [HEADER.associatedFile]: secondFiles.get(fileName) }),
        ...orFirst(HEADER.fraction, fraction),
        ...orFirst(HEADER.technicalReplicate, technicalReplicate),
        ...orFirst(HEADER.biologicalReplicate, biologicalOf(file)),
      };
    }),
  );
  return composeSdrf(choice, rows, options);
}
