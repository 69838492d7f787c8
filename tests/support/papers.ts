import fs from 'node:fs';

export const PAPER_TEXT = fs.readFileSync('tests/fixtures/paper.txt', 'utf8');

export const paperFile = (content, path = 'paper') => ({ path, bytes: Buffer.from(content) });

/** Lines of at most `width` characters, as on a printed page. */
export const wrap = (text, width = 80) =>
  text.split('\n').flatMap((line) => line.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? []);

/** A one-page PDF. It has no cross-reference table, which readers rebuild. */
export function pdfOf(lines) {
  const content = `BT /F1 9 Tf 11 TL 40 800 Td ${lines.map((line) => `(${line.replace(/[()]/g, '\\$&')}) '`).join(' ')} ET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  ];
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join('');
  return `%PDF-1.4\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`;
}

const [title, , abstract, , introduction, , ...rest] = PAPER_TEXT.trim().split('\n\n');
const methods = rest.slice(0, rest.indexOf('Results'));
const [results, , reference] = rest.slice(methods.length + 1);

export const PAPER_JSON = JSON.stringify({
  TITLE: title,
  ABSTRACT: abstract,
  INTRO: introduction,
  METHODS: methods.join('\n'),
  RESULTS: results,
  'Raw Data Files': ['liver_F1.raw', 'liver_F2.raw'],
});

const subsections = methods.map((text, at) => (at % 2 === 0 ? `<sec><title>${text}</title>` : `<p>${text}</p></sec>`));

export const PAPER_JATS = `<?xml version="1.0"?>
<!DOCTYPE article PUBLIC "-//NLM//DTD JATS (Z39.96) Journal Publishing DTD v1.2 20190208//EN" "JATS-journalpublishing1.dtd">
<article>
<front><article-meta><title-group><article-title>${title}</article-title></title-group>
<abstract><p>${abstract.replace('human', '<italic>human</italic>')}</p></abstract></article-meta></front>
<body>
<sec><title>1. Introduction</title><p>${introduction}</p></sec>
<sec sec-type="methods"><title>What we did</title>
${subsections.join('').replace('trypsin', 'trypsin<xref ref-type="bibr">1</xref>').replace('10 ppm', '10&nbsp;ppm')}</sec>
<sec><title>Results</title><p>${results}</p></sec>
</body>
<back><ref-list><ref><article-title>${reference}</article-title></ref></ref-list></back>
</article>`;
