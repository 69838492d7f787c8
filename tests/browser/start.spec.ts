import { expect } from '@playwright/test';
import { exampleFiles, peakFile } from '../support/peak-files';
import { edited, records, utf8 } from '../support/tables';
import { download, drop, expectAccessible, test, type, visit } from './fixtures';

const sheetsFrom = async (page) => records((await download(page, 'Download study.xlsx')).bytes);

test.beforeEach(({ page }) => visit(page, '/'));

test('dropped peak files give a filled-in study.xlsx', async ({ page }) => {
  await expectAccessible(page);
  await drop(page, exampleFiles());
  await expect(page.getByText('AccuCor · 39 samples · 13 compounds')).toBeVisible();
  const { name, bytes } = await download(page, 'Download study.xlsx');
  const sheets = records(bytes);
  expect([name, sheets.Samples.length, sheets.Animals.length]).toEqual(['study.xlsx', 55, 6]);
  expect(sheets.Samples).toContainEqual({
    Sample: 'M2_KO_tail_serum_60min',
    Tissue: 'serum_plasma_tail',
    'Collection Time': 60,
    Animal: 'M2_KO',
  });
  expect(sheets.Tracers).toMatchObject([{ 'Tracer Name': 'glucose-[13C6]' }]);
  await expectAccessible(page);
});

test('what is corrected in the example is in the download', async ({ page }) => {
  await page.getByRole('button', { name: 'Try an example' }).click();
  await page.getByRole('button', { name: 'Skip QC_pool_neg' }).click();
  const details = {
    'Study name': 'Glucose',
    Operator: 'Ann Example',
    'LC protocol': 'polar-HILIC-25-min',
    Instrument: 'QE2',
    'Run on': '2024-03-28',
  };
  for (const [label, text] of Object.entries(details)) await type(page, label, text);
  await type(page, 'Tissue of M1_WT_Quad', 'soleus');
  await page.getByRole('button', { name: 'Change 5 cells to soleus' }).click();
  await type(page, 'Name of M1_WT_Quad', 'M1_WT_leg');
  await page.getByRole('radiogroup', { name: 'glutamine' }).getByRole('radio', { name: /pos/ }).check();
  await page.getByRole('button', { name: 'It is glucose-6-phosphate' }).click();
  // Not confirmed with Enter: the click on Download must do that.
  await page.getByLabel('Concentration of glucose-[13C6] in mM').fill('200');

  const sheets = await sheetsFrom(page);
  expect(sheets.Samples).toHaveLength(54);
  expect(sheets.Samples.filter(({ Tissue }) => Tissue === 'soleus').map(({ Sample }) => Sample.slice(-3))).toEqual([
    'leg',
    'uad',
    'uad',
    'uad',
    'uad',
    'uad',
  ]);
  expect(sheets.Animals[0]).toMatchObject({ Infusate: 'glucose-[13C6][200]', Study: 'Glucose' });
  expect(sheets.Sequences).toMatchObject([{ 'Sequence Name': 'Ann Example, polar-HILIC-25-min, QE2, 2024-03-28' }]);
  expect(sheets['Peak Group Conflicts'].map((row) => row['Selected Peak Annotation File'])).toEqual([
    undefined,
    'tissues_pos_cor.xlsx',
  ]);
  expect(sheets.Compounds.find(({ Compound }) => Compound === 'glucose-6-phosphate').Synonyms).toContain(
    'hexose phosphate',
  );
});

test('a bad file says why, and does not hold up a good one', async ({ page }) => {
  await drop(page, [{ path: 'paper.xlsx', bytes: utf8('%PDF-1.7') }]);
  await expect(page.getByText('"paper.xlsx" is a PDF document')).toBeVisible();
  await expect(page.getByText('None of the files could be used.')).toBeVisible();
  await expectAccessible(page);
  await drop(page, [peakFile('cor.csv', ['<img src=x onerror=alert(1)>'])]);
  await expect(page.getByRole('cell', { name: '<img src=x onerror=alert(1)>' }).first()).toBeVisible();
  expect((await sheetsFrom(page)).Samples).toHaveLength(1);
});

test('a study folder gives relative paths, and its mzXML files are not uploaded', async ({ page, app }) => {
  for (const scan of ['pos', 'neg']) {
    app.scratch.file(`folder/${scan}/cor.csv`, peakFile('', ['M1_liv']).bytes);
    app.scratch.file(`folder/${scan}/M1-liv.mzXML`, '<mzXML/>');
  }
  app.scratch.file('folder/photo.png', 'png');
  let uploads = 0;
  page.on('request', (request) => request.url().endsWith('/inspect') && uploads++);
  await page.getByLabel('Folder', { exact: true }).setInputFiles(app.scratch.file('folder'));

  const rows = (await sheetsFrom(page))['Peak Annotation Details'];
  expect(rows.map((row) => `${row['Peak Annotation File Name']} ${row['mzXML File Name']}`).sort()).toEqual([
    'neg/cor.csv neg/M1-liv.mzXML',
    'pos/cor.csv pos/M1-liv.mzXML',
  ]);
  expect(uploads).toBe(2);
});

test('a Study Doc dropped with a further peak file is added to', async ({ page }) => {
  const blank = await download(page, 'Download a blank template');
  const bytes = await edited(blank.bytes, (book) => (book.getWorksheet('Study').getCell('A2').value = 'Mine'));
  await drop(page, [{ path: 'study.xlsx', bytes }, peakFile('cor.csv', ['M1_liv'])]);
  await expect(page.getByText('being added to')).toBeVisible();
  expect((await sheetsFrom(page)).Animals).toMatchObject([{ 'Animal Name': 'M1', Study: 'Mine' }]);
});

test('a lost connection loses no correction', async ({ page, context }) => {
  await drop(page, [peakFile('cor.csv', ['M1_liv'])]);
  await expect(page.getByLabel('Animal of M1_liv')).toBeVisible();
  await context.setOffline(true);
  await type(page, 'Animal of M1_liv', 'M7');
  await expect(page.getByText('StudyDock does not answer.')).toBeVisible();
  await context.setOffline(false);
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByText('StudyDock does not answer.')).toBeHidden();
  expect((await sheetsFrom(page)).Samples).toMatchObject([{ Animal: 'M7' }]);
});
