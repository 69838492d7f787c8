import { expect } from '@playwright/test';

const starting = (name) => new RegExp(`^${name.replace(/[[\]]/g, '\\$&')}( ?\\d|$| ?required| ?computed|[a-zµ])`);

/** A submission's page, as a user works it. */
export function workspaceIn(page) {
  const grid = page.getByRole('grid');
  const tab = (bar, name) =>
    page
      .getByRole('navigation', { name: bar })
      .getByRole('button', { name: starting(name) })
      .click();
  const own = {
    grid,
    details: page.getByRole('region', { name: 'This cell' }),
    problems: page.getByRole('list', { name: 'Problems' }),
    step: (name) => tab('Steps', name),
    sheet: (name) => tab('Sheets', name),
    panel: (name) => tab('To do', name),
    /** By its header, and the index of its row. It must be in view, or near. */
    async cell(header, row) {
      const column = await grid
        .getByRole('columnheader')
        .filter({ has: page.getByText(header, { exact: true }) })
        .first()
        .getAttribute('data-column');
      return grid.locator(`[data-row="${row}"] [data-column="${column}"]`);
    },
    select: async (header, row) => (await own.cell(header, row)).click({ position: { x: 30, y: 12 } }),
    async type(header, row, text) {
      await own.select(header, row);
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    /** Through the system's clipboard, as from Excel. */
    async paste(rows) {
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await page.evaluate(
        (text) => navigator.clipboard.writeText(text),
        rows.map((row) => `${row.join('\t')}\r\n`).join(''),
      );
      await page.keyboard.press('ControlOrMeta+V');
    },
    async expectColumn(header, values) {
      for (const [row, value] of values.entries()) await expect(await own.cell(header, row)).toHaveText(value);
    },
    saved: () => expect(page.getByRole('status', { name: 'Saving' })).toHaveText('Saved'),
  };
  return own;
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
