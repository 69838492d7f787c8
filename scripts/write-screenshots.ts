// Takes the manual's pictures, of our example study: node scripts/run-ts.mjs scripts/write-screenshots.ts
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { writeFinishedStudy } from '@/bench/finished-study';
import { withScratch } from '@/bench/scratch';
import { call, formOf, withServer } from '@/bench/server';
import { launchOptions } from '../tests/support/browser';

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first().click();

async function shoot(page: Page, name: string, height: number): Promise<void> {
  await page.setViewportSize({ width: 1360, height });
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

async function walk(page: Page, url: string, folder: string): Promise<void> {
  await page.goto(url, { waitUntil: 'networkidle' });
  await press(page, 'Try an example');
  await page.getByRole('heading', { name: 'Samples' }).waitFor();
  await shoot(page, 'start', 900);

  const files = fs.readdirSync(folder).map((name) => ({ path: name, bytes: fs.readFileSync(path.join(folder, name)) }));
  const { id } = await call<{ id: string }>(`${url}/api/submissions`, formOf(files));
  await page.goto(`${url}/submissions/${id}?sheet=Samples`, { waitUntil: 'networkidle' });
  await press(page, /^Proposals/);
  await press(page, 'Accept all proposals');
  await press(page, /^Problems/);
  await page.getByRole('gridcell', { name: 'liver', exact: true }).first().click();
  await page.keyboard.type('livre\n');
  await page.keyboard.press('ArrowUp');
  await shoot(page, 'workspace', 700);

  await press(page, /"liver"/);
  await press(page, /^Submit/);
  await press(page, 'Submit for review');
  await page.getByText('Review it as curator').click();
  await shoot(page, 'review', 700);

  await press(page, 'Approve and load');
  await press(page, 'Load it');
  await page.getByRole('link', { name: /^Open / }).click();
  await press(page, 'Results');
  await page.getByRole('img', { name: /^Isotopologues/ }).waitFor();
  await shoot(page, 'results', 1530);
}

await withScratch(async (scratch) => {
  const folder = await writeFinishedStudy(path.join(scratch.folder, 'study'), 6, 'Glucose in knockout mice');
  const browser = await chromium.launch(launchOptions());
  try {
    await withServer(scratch, async (url) => walk(await browser.newPage(), url, folder));
  } finally {
    await browser.close();
  }
});
