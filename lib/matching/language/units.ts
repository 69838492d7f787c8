const table = (text: string) =>
  new Map(text.split(/,\s*/).map((entry) => [entry.slice(0, entry.indexOf(' ')), entry.slice(entry.indexOf(' ') + 1)]));

const PREFIXES = table(
  'da deca, T tera, G giga, M mega, k kilo, h hecto, d deci, c centi, m milli, u micro, mc micro, n nano, p pico, f femto, a atto',
);
const SI_SYMBOLS =
  table(`g gram, m meter, L liter, l liter, s second, sec second, mol mole, M molar, A ampere, K kelvin, cd candela, N newton, Pa pascal,
  J joule, W watt, V volt, Hz hertz, C coulomb, F farad, S siemens, T tesla, Wb weber, lm lumen, lx lux, Bq becquerel, Gy gray, Sv sievert, kat katal,
  Ci curie, Da dalton, eV electronvolt, E einstein, U unit, IU international unit, cal calorie, bp base pair, b base, B byte, By byte, rad radian,
  sr steradian, R roentgen, P poise, Osm osmole, Eq equivalent, bar bar`);
/** Symbols that take no prefix. UCUM's codes lose their brackets and their suffix first: [lb_av] is lb. */
const OTHER_SYMBOLS =
  table(`min minute, mins minute, h hour, hr hour, hrs hour, d day, wk week, wks week, mo month, mos month, a year, y year, yr year,
  yrs year, % percent, ppm parts per million, ppb parts per billion, ppth parts per thousand, lb pound, lbs pound, oz ounce, in inch, ft foot, yd yard,
  mi mile, gal gallon, pt pint, qt quart, tsp teaspoon, tbsp tablespoon, t metric ton, cc cubic centimeter, ha hectare, deg degree, Cel degree Celsius,
  °C degree Celsius, degC degree Celsius, °F degree Fahrenheit, degF degree Fahrenheit, Å angstrom, mmHg millimeters of mercury, dB decibel,
  CFU colony forming unit, cfu colony forming unit, PFU plaque forming unit, pfu plaque forming unit, rpm revolutions per minute`);
const POWERS = ['', '', 'square ', 'cubic '];

function spell(symbol: string): string | undefined {
  const whole = OTHER_SYMBOLS.get(symbol) ?? SI_SYMBOLS.get(symbol);
  if (whole) return whole;
  for (const [prefix, word] of PREFIXES) {
    const unit = symbol.startsWith(prefix) ? SI_SYMBOLS.get(symbol.slice(prefix.length)) : undefined;
    if (unit) return word + unit;
  }
  return undefined;
}

const anyOf = (words: Iterable<string>) => `(?:${[...words].join('|')})`;
/** Names written out, and the laboratory's own: mpk is mg/kg, and dpi is days post infection. */
const UNIT_WORD = new RegExp(
  `^${anyOf(PREFIXES.values())}?${anyOf([...SI_SYMBOLS.values(), ...OTHER_SYMBOLS.values(), 'litre|metre|gramme|gm|kilo|mth|stone|feet|inches|cell|mpk|[hdw]p[ifc]'])}s?(?![a-z])`,
  'i',
);

/** Whether `mg/kg BW` or `weeks` names a unit. `final` does not, nor do `day 7` and `T0`, which say when. */
export function startsWithUnit(written: string): boolean {
  const text = written.normalize('NFKC').replace(/[µμ]/g, 'u');
  const [, symbol = '', rest = ''] = /^([\p{L}%°]*)(.*)$/su.exec(text) ?? [];
  if (/^ ?\d/.test(rest)) return /m$/.test(symbol) && /^[23](?!\d)/.test(rest);
  // Nobody here means an attometer.
  if (/^(?:am|pm|as)$/i.test(symbol) && symbol !== 'pM') return false;
  const isSymbol = [symbol, symbol.toLowerCase(), symbol.replace(/(?<=..)s$/, '')].some(spell);
  return isSymbol || UNIT_WORD.test(text);
}

/** A symbol with its power. After a slash it may have an amount: `/100 g`. */
const FACTOR = /(?:(\/)\s*(?:(\d+(?:\.\d+)?)\.?)?)?\s*([^\s./·*\d-]+)(?:(-)?(\d))?/g;

/** `mg/kg/d` and `mg.kg-1.d-1` as "milligram per kilogram per day". Case matters: mM is not mm. */
export function spellUnit(written: string): string | undefined {
  const plain = written
    .normalize('NFKC')
    .replace(/[µμ]/g, 'u')
    .replace(/−/g, '-')
    .replace(/\^|[[\]{}]|_[a-z]+/g, '')
    .replace(/ per /g, '/')
    .trim();
  const [above, below]: [string[], string[]] = [[], []];
  let isKnown = false;
  for (const [, slash, amount = '1', symbol = '', minus, power = '1'] of plain.matchAll(FACTOR)) {
    const word = spell(symbol) ?? (symbol.length > 1 ? spell(symbol.toLowerCase()) : undefined);
    isKnown ||= word !== undefined;
    const isTime = /second|minute|hour/.test(word ?? '');
    const name = isTime && power === '2' ? `${word} per ${word}` : (POWERS[Number(power)] ?? '') + (word ?? symbol);
    (slash || minus ? below : above).push(amount === '1' ? name : `${amount} ${name}`);
  }
  if (!isKnown) return undefined;
  return [above.join(' '), ...below]
    .join(' per ')
    .replace(/mole per liter$/, 'molar')
    .replace(/mole per kilogram$/, 'molal')
    .trim();
}
