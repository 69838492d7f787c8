import { FILLER_WORDS, groups } from './lexicon';
import { broadForm } from './words';

/** Each part of the body, and the root by which medicine names it. */
const ROOTS = groups(`
  nephr: kidney; hepat: liver; my: muscle; arthr: joint; neur: nerve; encephal: brain; retin: retina; gastr: stomach; dermat: skin
  enter: intestine; col: colon; oste: bone; angi: vessel; phleb: vein; arter: artery; vagin: vagina; vulv: vulva; cyst: bladder
  rhin: nose; ot: ear; stomat: mouth; gloss: tongue; kerat: cornea; mast: breast; orch: testis; oophor: ovary; plex: plexus
  pancreat: pancreas; prostat: prostate; esophag: esophagus; laryng: larynx; pharyng: pharynx; bronch: bronchus; pneumon: lung
  tendin: tendon; myel: cord; thyroid: thyroid; cholecyst: gallbladder; gingiv: gingiva; proct: rectum; cervic: cervix`);

const ENDINGS = new Map([
  ['disease', 'opathy'],
  ['inflammation', 'itis'],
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
