import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { runCase } from '../src/core/experiments/sweep/run-case.ts';
import { casesOf } from '../src/core/experiments/sweep/spec.ts';
import { sweepCsv } from '../src/formats/lab/sweep-csv.ts';
import { sweepFromFields } from '../src/formats/lab/sweep-settings.ts';
import { button, expectAccessible, sharedLink } from './helpers.ts';

test('a shared sweep gives the rows of the core, and a point opens its run', async ({ page }) => {
  await page.goto('./#view=experiments');
  await page.getByLabel('Sizes').fill('6, big');
  await button(page, 'Run sweep').click();
  await expect(page.getByRole('alert')).toContainText('“big” is not a number');
  await page.getByLabel('Sizes').fill('6,9');
  await page.getByLabel('Seeds').fill('1-2');
  const link = await sharedLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await button(page, 'Run sweep').click();
  await expect(page.locator('.tally')).toHaveText(/^12 of 12 runs/);
  const spec = sweepFromFields({ sizes: '6,9', seeds: '1-2' });
  const rows = casesOf(spec).flatMap((one) => runCase(one, spec.strategies));
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export CSV').click(),
  ]);
  expect(await readFile(await file.path(), 'utf8')).toBe(sweepCsv(rows));
  await expectAccessible(page);
  await button(page, 'Light or dark').click();
  await expectAccessible(page);
  await page.getByRole('button', { name: /^framework, size 6, seed 1: ratio/ }).press('Enter');
  await expect(page.locator('.headline dd').first()).toHaveText(String(rows[0].steps));
});

test('the adversary shows its worst case, can be canceled, and opens it', async ({ page }) => {
  await page.goto('./#view=experiments&adversary=1&size=6&rounds=1000000');
  await button(page, 'Search').click();
  await expect
    .poll(async () => Number(await page.locator('.figures dd').first().textContent()))
    .toBeGreaterThan(2);
  await button(page, 'Cancel').click();
  await expect(button(page, 'Cancel')).toBeDisabled();
  const steps = await page.locator('.figures dd').nth(1).textContent();
  await expectAccessible(page);
  await button(page, 'Watch the worst case').click();
  await expect(page.locator('.headline dd').first()).toHaveText(steps);
});

test('a question starts its sweep', async ({ page }) => {
  await page.goto('./#view=experiments');
  await button(page, 'How badly can the nearest exit fail?').click();
  await expect(page.locator('.tally')).toHaveText(/^18 of 18 runs/);
  await expect(page.getByLabel('Sizes')).toHaveValue('2-10');
});
