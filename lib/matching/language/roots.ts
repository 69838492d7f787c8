import { FILLER_WORDS, groups } from './lexicon';
import { broadForm } from './words';

/** Each part of the body, and the root by which medicine names it. */
const ROOTS = groups(`
  nephr: kidney; hepat: liver; my: muscle; arthr: joint; neur: nerve; encephal: brain; retin: retina; gastr: stomach; dermat: skin
  enter: intestine; col: colon; oste: bone; angi: vessel; phleb: vein; arter: artery; vagin: vagina; vulv: vulva; cyst: bladder
  rhin: nose; ot: ear; stomat: mouth; gloss: tongue; kerat: cornea; mast: breast; orch: testis; oophor: ovary; plex: plexus
  pancreat: pancreas; prostat: prostate; esophag: esophagus; laryng: larynx; pharyng: pharynx; bronch: bronchus; pneumon: lung
  tendin: tendon; myel: cord; thyroid: thyroid; cholecyst: gallbladder; gingiv: gingiva; proct: rectum; cervic: cervix
  cardi: heart; ophthalm: eye; splen: spleen; odont: tooth; chondr: cartilage; onych: nail; metr: uterus; trache: trachea
  blephar: eyelid; cheil: lip; spondyl: spine; urethr: urethra; pleur: pleura; periton: peritoneum; aort: aorta`);

const ENDINGS = new Map([
  ['disease', 'opathy'],
  ['inflammation', 'itis'],
  ['infection', 'itis'],
  ['pain', 'algia'],
  ['enlarged', 'omegaly'],
]);

/** The one word that medicine has for a part and what ails it: myopathy for "muscle disease". It may not exist. */
export function coinedName(content: string[]): string | undefined {
  const telling = content.filter((word) => !FILLER_WORDS.has(word));
  const root = telling.map((word) => ROOTS.get(word)).find(Boolean);
  const ending = telling.map((word) => ENDINGS.get(broadForm(word))).find(Boolean);
  return root && ending && telling.length <= 3 ? root + ending : undefined;
}

const PARTS_BY_ROOT = new Map([...ROOTS].map(([part, root]) => [root, part]));
const ROOTED = new RegExp(`^(${[...PARTS_BY_ROOT.keys()].join('|')})(?:itis|algia|o[a-z]{3,})$`);

/** The parts of the body that some words name, outright or by a root: kidney for `nephrocalcinosis`. */
export function partsNamed(content: string[]): string[] {
  const parts = content.flatMap((word) =>
    ROOTS.has(word) ? word : (PARTS_BY_ROOT.get(ROOTED.exec(word)?.[1] ?? '') ?? []),
  );
  return [...new Set(parts)];
}
