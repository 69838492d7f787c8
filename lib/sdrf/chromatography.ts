const SIGNS = new Map([
  ['hydrophilic interaction chromatography', /hilic|hydrophilic/i],
  ['reversed-phase chromatography', /reversed?.?phase|\bRP(LC)?\b|C18/i],
  ['normal-phase chromatography', /normal.?phase/i],
  ['ion-exchange chromatography', /ion.?exchange/i],
  ['size-exclusion chromatography', /size.?exclusion/i],
]);

export const CHROMATOGRAPHIES = [...SIGNS.keys()];

/** The kind of chromatography that a protocol's name points to. */
export function chromatographyIn(text: string): string | undefined {
  return [...SIGNS].find(([, sign]) => sign.test(text))?.[0];
}
