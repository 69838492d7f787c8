import type { Paragraph, Section } from './paper';

export interface Sentence {
  /** As the paper has it. */
  written: string;
  /** With one form of each dash, space, ligature and unit, for patterns. */
  text: string;
  section: Section;
  /** Whether its paragraph is about the proteomics, and not about a blot, a stain or another assay. */
  isOnTopic: boolean;
}

/** Longer ones are cut, which bounds the work of every pattern. */
const LONGEST_SENTENCE = 1200;
const USUAL_INTRODUCTION = 4000;
const BOUNDARY =
  /(?<=[.!?][)"”]?)(?<!(?<![°\w-])(?:[A-Z]|al|e\.g|i\.e|vs|ca|Figs?|Inc|[Nn]o|[Mm]ax|approx|St|Dr|ver|sp|pv|tol)\.) (?=[A-Z“"(\d])/;
const PROTEOMICS =
  /mass.spec|proteom|\bMS[12]?\b|\bLC\b|orbitrap|exactive|\b(?:tryptic|peptides|digest(?:ed|ion)|SILAC|TMT|iTRAQ)|MaxQuant|Mascot|Sequest/i;
const OTHER_ASSAY =
  /blot|immunohisto|immunofluor|microscop|PCR|RNA.?seq|sequencing|cytometr|antibodies|cloning|plasmid|metabolom|lipidom|ELISA|crystall|statistic/i;

const NEGATION_BEFORE =
  /\b(?:no|not|non|never|without|neither|nor|instead of|rather than|unlike|in contrast to|as opposed to|free (?:of|from)|absence of|exclud(?:ed|ing)|negative for)[ -](?!only)(?:(?!but |and |with |were |was |by )[\w/'-]{1,25} ){0,3}$/i;
const NEGATION_AFTER =
  /^(?:-free\b|(?: [\w-]{1,20}){0,2} (?:was|were|is|are) (?:not (?:used|performed|applied|added|included|considered|done|needed|required|carried|allowed|set|searched)|omitted|excluded|avoided))/i;

export function sentencesOf(paragraphs: readonly Paragraph[]): Sentence[] {
  // A letter has no headings, so all that follows its abstract is taken for the introduction.
  const isLetter = !paragraphs.some(({ section }) => section === 'results' || section === 'body');
  let introduced = 0;
  return paragraphs.flatMap(({ section: given, heading = '', text }) => {
    if (given === 'introduction') introduced += text.length;
    const section = isLetter && given === 'introduction' && introduced > USUAL_INTRODUCTION ? 'body' : given;
    const isOnTopic = PROTEOMICS.test(heading) || (!OTHER_ASSAY.test(heading) && PROTEOMICS.test(text));
    return text
      .split(BOUNDARY)
      .flatMap((sentence) => sentence.match(new RegExp(`.{1,${LONGEST_SENTENCE}}`, 'gs')) ?? [])
      .map((written) => ({ written, text: plainForm(written), section, isOnTopic }));
  });
}

function plainForm(written: string): string {
  return written
    .replace(/[™®©]/g, ' ')
    .normalize('NFKC')
    .replace(/[‐-―−]/g, '-')
    .replace(/[‘’′]/g, "'")
    .replace(/[µμ]/g, 'u')
    .replace(/(?<=\d)·(?=\d)/g, '.')
    .replace(/p\.p\.m\b\.?|parts per million/gi, 'ppm')
    .replace(/\s+/g, ' ')
    .slice(0, 2 * LONGEST_SENTENCE);
}

const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** A pattern with one group: a whole number, in digits or as a word. */
export const COUNT = String.raw`(?<![\w.])(\d{1,3}(?!\.?\d)|${NUMBER_WORDS.join('|')})`;

export function readCount(written: string): string {
  return /\d/.test(written) ? written : String(NUMBER_WORDS.indexOf(written.toLowerCase()));
}

export function isInSummary({ section }: Sentence): boolean {
  return section === 'title' || section === 'abstract';
}

/** The introduction and the discussion tell of other people's work. */
export function isOfOwnWork({ section }: Sentence): boolean {
  return section !== 'introduction' && section !== 'discussion';
}

/** Whether the sentence denies what stands between two of its positions. */
export function isNegated(text: string, from: number, to: number): boolean {
  return NEGATION_BEFORE.test(text.slice(Math.max(0, from - 80), from)) || NEGATION_AFTER.test(text.slice(to, to + 80));
}

/** Where to look for how the measurement was made, best first. */
export function methodTiers(sentences: readonly Sentence[]): Sentence[][] {
  const methods = sentences.filter(({ section }) => section === 'methods');
  const others = sentences.filter((sentence) => sentence.section !== 'methods' && isOfOwnWork(sentence));
  return [methods, others].flatMap((tier) => [
    tier.filter(({ isOnTopic }) => isOnTopic),
    tier.filter(({ isOnTopic }) => !isOnTopic),
  ]);
}
