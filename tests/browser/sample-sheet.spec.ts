import { expect } from '@playwright/test';
import { records, utf8 } from '../support/tables';
import { download, drop, expectAccessible, test, type, visit } from './fixtures';

const MESSY = `Freezer list
Sample ID;Organism;Site;Weight (g);Drug;Dose;Diet;Box
a_1;musk muskulus;Liver;26,5;caffeine~Aspirin;20 mg~40 mg;seaweed pellets;B4
a_2;e. coli;kidney;heavy;n/a;;the usual;B5
`;

test('a messy sheet becomes a standardised workbook by keyboard, and the study is at the SMetaS routes', async ({
  page,
  request,
}) => {
  const activeRow = page.locator('[data-key=row]:focus');
  await visit(page, '/sample-sheet');
  await expectAccessible(page);
  await drop(page, [{ path: 'messy.csv', bytes: utf8(MESSY) }]);
  await expect(page.getByLabel('Column Site is')).toHaveValue('organ');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByLabel('New text for D4')).toBeFocused();
  await type(page, 'New text for D4', '31');
  await expect(page.getByText('to mend')).toBeHidden();
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(activeRow).toContainText('musk muskulus');

  await page.keyboard.press('k');
  await page.keyboard.press('u');
  await expect(activeRow).toContainText('two letters differ');
  await page.keyboard.press('Enter');
  await expect(activeRow).toContainText('seaweed pellets');
  await page.keyboard.press('n');
  await page.keyboard.press('Enter');
  await expect(activeRow).toContainText('the usual');
  await page.keyboard.press('/');
  await page.keyboard.type('chow');
  await expect(page.locator('[role=listbox][aria-busy=false]')).toContainText('standard chow');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /^Accept all/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Your name')).toBeFocused();
  await page.keyboard.type('Ann Example');
  await page.keyboard.press('Enter');

  await expect(page.getByRole('row', { name: /a_1/ })).toContainText('seaweed pellets unreviewed');
  await expectAccessible(page);
  const { sample_sheet_curated: curated } = records((await download(page, 'Download standardised workbook')).bytes);
  expect(curated).toMatchObject([
    {
      sample: 'a_1',
      species: 'Mus musculus',
      'species id': 'NCBITaxon:10090',
      weight: 26.5,
      weightUnit: 'gram',
      drugName: 'caffeine~acetylsalicylic acid',
      drugDoseMagnitude: '20~40',
      Box: 'B4',
    },
    {
      species: 'Escherichia coli',
      'organ id': 'UBERON:0002113',
      weight: 31,
      drugName: 'not available',
      diet: 'standard chow',
    },
  ]);

  const smetas = async (route, data) => JSON.parse(await (await request.post(`/${route}/`, { data })).json());
  expect(await smetas('authorid', {})).toContainEqual({ author_id: 'annexample' });
  const [{ study_id }] = await smetas('studyid', { author_id: 'annexample' });
  expect(page.url()).toContain(study_id);
  expect((await smetas('samples', { study_id })).map(({ species, drugName }) => [species, drugName])).toEqual([
    ['Mus musculus', 'caffeine'],
    ['Escherichia coli', 'not available'],
    [null, 'acetylsalicylic acid'],
    [null, null],
  ]);
});

test('the form has the chosen columns, and a file that is no table says so', async ({ page }) => {
  await visit(page, '/sample-sheet');
  await page.getByLabel('Cells').check();
  await page.getByLabel('Age', { exact: true }).check();
  await expect(page.getByText('Columns: species, organ, cellLine, cellCount, age, ageUnit')).toBeVisible();
  expect(records((await download(page, 'Download the form')).bytes).sample_sheet).toHaveLength(12);
  await drop(page, [{ path: 'paper.pdf', bytes: utf8('%PDF-1.7') }]);
  await expect(page.getByText('"paper.pdf" is a PDF document')).toBeVisible();
});
