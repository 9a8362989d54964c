import { expect, test } from '@playwright/test';
import { buildGadget } from '../src/core/experiments/gadget/gadget.ts';
import { fitCamera, toScreen } from '../src/render/camera.ts';
import { layoutOf } from '../src/render/layout.ts';
import { button, expectAccessible, open, picture, sharedLink } from './helpers.ts';

const figures = (page) => page.locator('.figures dd');

test('the gadget opens on the paper’s figure, takes a click on an edge, and is shared', async ({
  page,
}) => {
  await open(page, '#view=gadget');
  await expect(figures(page)).toHaveText(['21', '5', '3', '1.67']);
  await expect(page.getByRole('img', { name: /^m = s = 8/ })).toBeAttached();
  await expectAccessible(page);
  const layout = layoutOf(buildGadget({ m: 3, s: 1 }).scenario);
  const box = await picture(page).boundingBox();
  const starEdge = { x: (layout.x(0) + layout.x(1)) / 2, y: (layout.y(0) + layout.y(1)) / 2 };
  await picture(page).click({ position: toScreen(fitCamera(layout, box), box, starEdge) });
  await expect(page.locator('.account')).toContainText('Case 2');
  await expect(figures(page)).toHaveText(['21', '2', '1', '2.00']);
  await page.getByLabel('On the whole graph').selectOption('framework');
  const link = await sharedLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(figures(page)).toHaveText(['21', '2', '1', '2.00']);
  await expect(page.locator('.caption').nth(1)).toContainText(/Framework.*all by step/);
  await button(page, 'Light or dark').click();
  await expectAccessible(page);
});

test('the largest gadget is solved', async ({ page }) => {
  await open(page, '#view=gadget&m=8&s=8');
  await expect(figures(page)).toHaveText(['16,424', '287', '64', '4.48']);
});
