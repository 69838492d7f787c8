import type { SourceTerm } from '../term';

/** Terms from lines of `name | synonym; synonym | id`. A synonym that starts with `~` is only related. */
export function terms(lines: string): SourceTerm[] {
  return lines
    .trim()
    .split('\n')
    .map((line) => {
      const [name = '', others = '', code] = line.split('|').map((part) => part.trim());
      const texts = others.split('; ').filter(Boolean);
      return {
        name,
        code: code || undefined,
        synonyms: texts.map((text) => ({
          text: text.replace(/^~/, ''),
          scope: text.startsWith('~') ? 'related' : 'exact',
        })),
      };
    });
}
