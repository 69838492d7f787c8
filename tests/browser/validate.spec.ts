import { expect } from '@playwright/test';
import { edited, records } from '../support/tables';
import { changed, studyWorkbook } from '../support/valid-study';
import { download, drop, expectAccessible, test, visit } from './fixtures';

test('a faulty Study Doc shows its problems, and its mended annotated copy is clean', async ({ page }) => {
  const study = changed((s) => ((s.liver.Tissue = 'livr'), (s.animal['Infusion Rate'] = 2.5)));
  await visit(page, '/validate');
  await expectAccessible(page);
  await drop(page, study.files);
  await expect(page.getByText('None of these files is a Study Doc.')).toBeVisible();

  await drop(page, [{ path: 'study.xlsx', bytes: studyWorkbook(study) }]);
  await expect(page.getByText('1 error, 1 warning')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Errors' })).toContainText('study.xlsx › Samples › Tissue, row 3');
  await expectAccessible(page);

  const { name, bytes } = await download(page, 'Download annotated copy');
  expect(records(bytes)['StudyDock Notes'].map((row) => row.Meaning)).toContainEqual(
    expect.stringContaining('"livr" is not a known tissue'),
  );
  const mended = await edited(bytes, (book) => {
    book.getWorksheet('Samples').getCell('D3').value = 'liver';
    book.getWorksheet('Animals').getCell('E2').value = 0.1;
  });
  await drop(page, [{ path: name, bytes: mended }]);
  await expect(page.getByText('No problems')).toBeVisible();
});
