import type { Section } from '../paper';

/** `skipped` is text that describes no sample, such as the references. */
export type Part = Section | 'skipped';

const NUMBERING = /^(?:[■●▪#*]{1,6} ?)?(?:(?:\d{1,2}|[IVX]{1,4})[.)]? (?:\| )?)?/;

const PARTS: [Part, RegExp][] = [
  ['abstract', /^(?:abstract|summary|significance)$/],
  ['introduction', /^(?:introduction|background|main)$/],
  [
    'methods',
    /^(?:(?:(?:materials?|patients?|subjects?|research design) (?:and|&) |online |star ?[★+*]? ?|supplementa(?:ry|l) |experimental )?method(?:s|ology)?(?: (?:and|&) materials| details| summary)?|experimental(?: section| procedures?| details)?)$/,
  ],
  ['results', /^(?:results?(?: (?:and|&) discussion)?|findings)$/],
  ['discussion', /^(?:discussion|conclusions?|concluding remarks)$/],
  ['figures', /^figures?(?: legends| captions)?$/],
  [
    'skipped',
    /^(?:references(?: and notes)?|bibliography|literature cited|acknowledge?ments?|funding|authors?'? contributions|competing interests|conflicts? of interests?)$/,
  ],
];

/** The part of a paper that a heading opens, if it is a main heading. */
export function partOpenedBy(heading: string): Part | undefined {
  if (heading.length > 60) return undefined;
  const words = heading
    .replace(NUMBERING, '')
    .replace(/[.:*]{1,3}$/, '')
    .toLowerCase();
  return PARTS.find(([, pattern]) => pattern.test(words))?.[0];
}
