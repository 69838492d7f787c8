/** `body` is text under no heading that we know. */
export type Section = 'title' | 'abstract' | 'introduction' | 'methods' | 'results' | 'discussion' | 'figures' | 'body';

export interface Paragraph {
  section: Section;
  /** The nearest heading above it within its section. */
  heading?: string;
  text: string;
}

/** An article or manuscript, without its references. */
export interface Paper {
  /** The name of the file that it was read from. */
  file: string;
  paragraphs: Paragraph[];
  /** The raw files that came with it. Only the competition's JSON has any. */
  fileNames: string[];
}
