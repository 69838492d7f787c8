export const SMETAS_ROUTES = [
  'predictvocabularytermsresource',
  'generatesubstringmatchesresource',
  'retrievevocabrowsresource',
  'updateusecountresource',
  'validatetermsfortrainingresource',
  'addtermstovocabularyresource',
  'trainvocabularyresource',
  'addstudytodatabase',
  'authorid',
  'studyid',
  'samples',
] as const;

export type SmetasRoute = (typeof SMETAS_ROUTES)[number];

/** Sends `/x`, `/x/` and `//x/` to one handler. Next itself would answer two of them with a redirect. */
export function rewriteSmetasPath(url = ''): string {
  const name = /^\/+([a-z]+)\/*(?:\?.*)?$/.exec(url)?.[1];
  return SMETAS_ROUTES.some((known) => known === name) ? `/api/smetas/${name}` : url;
}
