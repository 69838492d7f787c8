import { tidyText } from '@/lib/tables/text';
import type { Paragraph } from '../paper';
import { partOpenedBy, type Part } from './headings';

const LONGEST_HEADING = 140;
const WIDEST_WRAP = 200;
const ENDS_SENTENCE = /[.!?][)"”\]]?$/;

/** The paragraphs of text, whether each has a line of its own or is wrapped as on a page. */
export function paragraphsOfText(text: string, within?: Part): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let part = within;
  let heading: string | undefined;
  const blocks = unwrap(
    withoutLineNumbers(text.split(/\r\n?|[\n\f]/).map((line) => tidyText(line.replace(/\s+/g, ' ')))),
  );
  const hasSections = blocks.some(partOpenedBy);
  // An abstract may have headings of its own, from "Background" to "Conclusions". It ends at the last introduction.
  const introductionAt = blocks.findLastIndex((block) => partOpenedBy(block) === 'introduction');
  for (const [at, block] of blocks.entries()) {
    const opened = within ? undefined : partOpenedBy(block);
    // A "Summary" further on is a heading within its section.
    const isMinor: boolean = part === 'abstract' ? at < introductionAt : opened === 'abstract' && part !== undefined;
    if (opened && !isMinor) [part, heading] = [opened, undefined];
    else if (part !== 'skipped') {
      const isHeading = block.length <= LONGEST_HEADING && !ENDS_SENTENCE.test(block);
      const isTitle = at === 0 && block.length <= 2 * LONGEST_HEADING && !ENDS_SENTENCE.test(block);
      if (isHeading && part) heading = block;
      paragraphs.push({
        section: part ?? (isTitle ? 'title' : hasSections ? 'abstract' : 'body'),
        heading,
        text: block,
      });
    }
  }
  return paragraphs;
}

/** Manuscripts under review have a number on every line. */
function withoutLineNumbers(lines: string[]): string[] {
  const filled = lines.filter(Boolean);
  const margin = [/^\d{1,4}(?: |$)/, /(?:^| )\d{1,4}$/].find(
    (number) => filled.length > 10 && filled.filter((line) => number.test(line)).length > 0.8 * filled.length,
  );
  return margin ? lines.map((line) => line.replace(margin, '')) : lines;
}

function unwrap(lines: string[]): string[] {
  const filled = lines.filter(Boolean);
  const lengths = filled.map((line) => line.length).sort((a, b) => a - b);
  const width = lengths[Math.floor(0.75 * lengths.length)] ?? 0;
  const isWrapped = width <= WIDEST_WRAP && filled.some((line) => /^[a-z]{2,}\b/.test(line));
  if (!isWrapped) return filled;

  const blocks: string[][] = [];
  let previous = '';
  for (const line of lines) {
    const runsOn = previous.length > 0.7 * width || (/^[a-z(]/.test(line) && !ENDS_SENTENCE.test(previous));
    const isHeading = line.length <= 0.7 * width && /^[A-Z\d]/.test(line) && !ENDS_SENTENCE.test(line);
    const isBreak = partOpenedBy(previous) && !/^[a-z]/.test(previous);
    const opensPart = partOpenedBy(line) && !/^[a-z]/.test(line);
    const block = blocks.at(-1);
    if (line && block && previous && runsOn && !isBreak && !opensPart && !(isHeading && ENDS_SENTENCE.test(previous)))
      block.push(line);
    else if (line) blocks.push([line]);
    previous = line;
  }
  // A hyphen at the end of a line splits a word in lower case, and belongs to a name such as Lys-C.
  return blocks.map((block) =>
    block
      .join('\n')
      .replace(/(?<=[a-z])-\n(?=[a-z])/g, '')
      .replace(/(?<=[-/])\n/g, '')
      .replaceAll('\n', ' '),
  );
}
