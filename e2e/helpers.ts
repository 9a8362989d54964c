import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { gridFromRows } from '../src/core/graph/scenario.ts';
import { encodeLink } from '../src/formats/link.ts';

export const picture = (page) => page.locator('.picture').first();
export const stepCounter = (page) => page.locator('.step-counter');
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits until the runs on show are computed and drawn. */
export async function settled(page) {
  await expect(picture(page)).toBeVisible();
  await expect(page.locator('.picture[data-busy], .picture [data-drawing]')).toHaveCount(0);
  await expect(picture(page).locator('[data-renderer]')).toHaveCount(1);
}

export function linkTo(rows, params = {}, lattice = 'square') {
  return `#${encodeLink({ scenario: gridFromRows(rows, lattice), params })}`;
}

export async function open(page, fragment = '') {
  await page.goto(`./${fragment}`);
  await settled(page);
}

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await button(page, item).click();
}

export async function sharedLink(page) {
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
  ).toEqual([]);
}
