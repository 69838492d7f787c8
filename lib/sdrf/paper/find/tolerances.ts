import { stated, type Fact, type Reading } from '../facts';
import { fromBestTier, rank, type Mention } from '../mentions';
import type { Sentence } from '../sentences';

type Role = 'precursorTolerance' | 'fragmentTolerance';

const TOLERANCE = /toleran|mass (?:error|accurac|deviation|window)|deviation|accuracy|\bwithin\b|error (?:of|was)/i;
const SEARCHING = /toleran|search|allow|precursor|parent|fragment/i;
const OTHER_WINDOW =
  /exclu(?:sion|ded)|isolation|lock.?mass|extracted ion|\bXIC|chromatogram|align|retention time|reporter|integration|calibrated/i;
const QUANTITY = /(?<![\w.,])(\d{1,4}(?:[.,]\d{1,4})?)[ -]?(ppm|mmu|mDa|Da(?:ltons?)?|amu|Th|m\/z|u)\b/gi;
const ROLE =
  /\b(?:(fragment(?:s|ation)?|product|daughter|MS[/ -]?MS|MS ?2|tandem|HCD|CID|ITMS)|precursors?|parent(?:al)?|peptides?(?= (?:mass|ion|tol|and frag))|MS ?1?|survey|(?:first|main|initial)[ -]search(?:es)?)\b/gi;
/** Between a quantity and the role that follows it: "20 ppm for the fragments", "20 ppm fragment tolerance". */
const LEADS_TO_ROLE =
  /^\)? ?\(?(?:(?:(?:mass |error |tolerance |was |were |used |allowed |set ){0,4}(?:for|on|at|in) (?:the |both )?(?:\w+ (?:of )?){0,2})|mass )?$/i;

interface Marker {
  role: Role;
  from: number;
  to: number;
}

function quantitiesIn(sentence: Sentence): Mention[] {
  return [...sentence.text.matchAll(QUANTITY)].flatMap(({ 0: text, 1: digits = '', 2: written = '', index }) => {
    const isMilli = /^m(?:mu|Da)$/i.test(written);
    const [number, unit] = [Number(digits.replace(',', '.')), /ppm/i.test(written) ? 'ppm' : isMilli ? 'mmu' : 'Da'];
    // Anything heavier, or signed, is the mass of a modification.
    const isShift =
      unit === 'Da' && (number > 5 || /(?<!\+\/?)[+-] ?$/.test(sentence.text.slice(Math.max(0, index - 4), index)));
    return isShift || number === 0
      ? []
      : { value: `${number} ${unit}`, sentence, from: index, to: index + text.length };
  });
}

function roleOf(quantity: Mention, quantities: Mention[], markers: Marker[]): Role | undefined {
  const { text } = quantity.sentence;
  const next = markers.find(({ from }) => from >= quantity.to);
  const isLast = !quantities.some(({ from }) => next && from > quantity.from && from < next.from);
  if (next && isLast && LEADS_TO_ROLE.test(text.slice(quantity.to, next.from))) return next.role;
  const before = markers.filter(({ to }) => to <= quantity.from);
  const last = before.at(-1);
  // "Precursor and fragment tolerances were 10 ppm and 0.5 Da": the two lists run in step.
  const earlier = before.findLast(({ role }) => role !== last?.role);
  const run = quantities.filter(({ from }) => from >= (earlier?.to ?? Infinity));
  const [first, second] = run;
  if (last && earlier && first === quantity && second && second.from - first.to < 25) return earlier.role;
  if (last) return last.role;
  return /toleran/i.test(text) && quantity.value.endsWith('ppm') ? 'precursorTolerance' : undefined;
}

function tolerancesIn(sentence: Sentence): (Mention & { role?: Role })[] {
  const { text } = sentence;
  if (!TOLERANCE.test(text) || !SEARCHING.test(text)) return [];
  const markers = [...text.matchAll(ROLE)].map(({ 0: word, 1: ofFragment, index }): Marker => ({
    role: ofFragment ? 'fragmentTolerance' : 'precursorTolerance',
    from: index,
    to: index + word.length,
  }));
  const quantities = quantitiesIn(sentence);
  return quantities
    .filter(({ from, to }) => !OTHER_WINDOW.test(text.slice(Math.max(0, from - 70), to + 25)))
    .map((quantity) => ({ ...quantity, role: roleOf(quantity, quantities, markers) }));
}

export function findTolerance({ tiers }: Reading, role: Role): Fact[] {
  const found = fromBestTier(tiers, (tier) => tier.flatMap(tolerancesIn).filter((each) => each.role === role));
  const [best] = rank(found, ({ sentence }) => (/toleran/i.test(sentence.text) ? 1 : 0.5));
  if (!best) return [];
  // A first search only calibrates the masses. The main one, which is narrower, identifies.
  const isTwoPass =
    role === 'precursorTolerance' && /(?:first|initial|main)[ -](?:\w+ )?search/i.test(best.sentence.text);
  const passes = isTwoPass
    ? found.filter(({ sentence, value }) => sentence === best.sentence && /ppm/.test(value))
    : [];
  return [stated(role, passes.sort((a, b) => parseFloat(a.value) - parseFloat(b.value))[0] ?? best)];
}
