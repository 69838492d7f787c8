// These two pages of the manual are made from the declarations. `npm run docs` writes them again.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { describeColumn } from '@/lib/sheets/columns';
import { sampleSheet } from '@/lib/sample-sheet/profile';
import { declareColumn } from '@/lib/sdrf/profile';
import { BUILT_IN_TEMPLATES } from '@/lib/sdrf/templates/built-in';
import { combine } from '@/lib/sdrf/templates/combine';
import { columnsOf } from '@/lib/sheets/profile';
import { studyDoc } from '@/lib/study-doc/profile';

const PROFILES = [studyDoc, sampleSheet];
const AREAS = {
  'lib/sheets/': 'Files and cells',
  'lib/peaks/': 'Peak files and mzXML',
  'lib/study-doc/prefill/': 'Building a Study Doc',
  'lib/study-doc/check/': 'Checking a Study Doc',
  'lib/sample-sheet/': 'Sample sheets',
  'lib/sdrf/': 'SDRF',
  'lib/submissions/': 'Submissions',
};

const table = (headers, rows) =>
  [headers, headers.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');

function sdrfSection(template) {
  const { name, version, description, parent } = template;
  const { columns } = combine(BUILT_IN_TEMPLATES, [template]);
  const rows = template.columns.map(({ header }) => [
    `\`${header}\``,
    describeColumn(declareColumn(columns.get(header))).join(' '),
  ]);
  return [
    `### ${name} ${version}`,
    `${description}${parent ? ` It extends ${parent.name}.` : ''}`,
    table(['Header', 'Meaning'], rows),
  ];
}

test('docs/columns.md lists every column', async () => {
  const sections = PROFILES.flatMap(({ title, sheets }) => [
    `## ${title}`,
    ...sheets
      .filter(({ internal }) => !internal)
      .flatMap((spec) => {
        const rows = columnsOf(spec).map((column) => [
          column.header,
          describeColumn(column).join(' '),
          column.aliases?.join(', ') ?? '',
        ]);
        return [`### ${spec.name}`, spec.help, table(['Header', 'Meaning', 'Also read as'], rows)];
      }),
  ]);
  sections.push(
    '## SDRF',
    'Here headers are matched exactly, and their order counts. Each template lists what it adds or changes.',
    ...BUILT_IN_TEMPLATES.flatMap(sdrfSection),
  );
  const intro =
    'Sheets are found by name and columns by header, in any order and letter case. Other sheets and columns are kept.';
  await expect(['# Columns', intro, ...sections].join('\n\n') + '\n').toMatchFileSnapshot('../../docs/columns.md');
});

test('docs/findings.md lists every finding, and no two share a code', async () => {
  const sources = fs.readdirSync('lib', { recursive: true }).map((name) => `lib/${name.replaceAll('\\', '/')}`);
  const kinds = [];
  for (const file of sources.filter(
    (name) => name.endsWith('.ts') && /[=:] defineFinding\(/.test(fs.readFileSync(name, 'utf8')),
  )) {
    const values = Object.values(await import(/* @vite-ignore */ `../../${file}`)).flatMap((value) =>
      typeof value === 'object' ? Object.values(value) : value,
    );
    kinds.push(
      ...values
        .filter((value) => value?.when)
        .map(({ code, severity, when }) => ({ file, row: [`\`${code}\``, severity, when] })),
    );
  }
  const sections = Object.entries(AREAS).map(([folder, title]) => [
    title,
    kinds
      .filter(({ file }) => file.startsWith(folder))
      .map(({ row }) => row)
      .sort(),
  ]);
  expect(new Set(sections.flatMap(([, rows]) => rows.map(([code]) => code))).size).toBe(kinds.length);

  const intro =
    'An error blocks a load. A warning is probably a mistake. An info says what was assumed. Codes are stable, and messages are not.';
  const text = [
    '# Findings',
    intro,
    ...sections.flatMap(([title, rows]) => [`## ${title}`, table(['Code', 'Severity', 'When'], rows)]),
  ].join('\n\n');
  await expect(`${text}\n`).toMatchFileSnapshot('../../docs/findings.md');
});
