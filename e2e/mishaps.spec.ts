import { expect, test } from '@playwright/test';
import {
  button,
  choose,
  drawing,
  drop,
  linkTo,
  open,
  picture,
  settled,
  stepCounter,
  stroke,
} from './helpers.ts';

const ROWS = ['X...', '...a'];
const notice = (page) => page.locator('.notice.problem');
const saves = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('drawing')).length);

async function addAgent(page, cell) {
  await button(page, 'Agent').click();
  await stroke(page, [4, 2], cell, cell);
}

test('a broken or newer link or file is named, and the drawing stays', async ({ page }) => {
  await open(page, linkTo(ROWS));
  await page.goto(`./${linkTo(['aaaaX']).slice(0, -4)}`);
  await expect(notice(page)).toContainText('link');
  await page.goto('./#v=9&scenario=abc');
  await expect(notice(page)).toContainText('version 9');
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '{"version": 7, "rows": ["aX"]}');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(notice(page)).toContainText('version 7');
  expect((await drawing(page)).rows).toEqual(ROWS);
});

test('a walled-in agent is named', async ({ page }) => {
  await open(page, linkTo(['aX#a']));
  await expect(page.getByRole('alert')).toHaveText('The agent at (3,0) has no way to an exit.');
  await expect(button(page, 'Play')).toBeDisabled();
});

test('work is autosaved, and opening a link does not replace it', async ({ page }) => {
  await open(page, linkTo(ROWS));
  await addAgent(page, [1, 1]);
  await open(page, linkTo(['aaX']));
  await expect.poll(() => saves(page)).toBe(1);
  await open(page);
  expect((await drawing(page)).rows).toEqual(['X...', '.a.a']);
});

test('a large drawing is autosaved too', async ({ page }) => {
  await open(page, linkTo(['aX'.padEnd(150, '.'), ...Array(149).fill('.'.repeat(150))]));
  await button(page, 'Agent').click();
  await picture(page).click();
  await expect.poll(() => saves(page)).toBe(1);
  const drawn = await drawing(page);
  expect(drawn.rows.join('').match(/a/g)).toHaveLength(2);
  await open(page);
  expect(await drawing(page)).toEqual(drawn);
});

test('a save of format version 1 opens', async ({ page }) => {
  await page.addInitScript(() => {
    localStorage.setItem(
      'evac-lab:drawing:1-2',
      JSON.stringify({
        version: 1,
        savedAt: 1,
        name: 'Untitled',
        link: 'v=1&strategy=swift&scenario=OI1bWg0AAACLVlLSMdAx0TGK5WI6AAA',
      }),
    );
  });
  await open(page);
  expect((await drawing(page)).rows).toEqual(ROWS);
  await expect(page.getByLabel('Strategy', { exact: true })).toHaveValue('swift');
});

test('two tabs that edit one drawing each keep their own', async ({ page, context }) => {
  await open(page, linkTo(ROWS));
  await addAgent(page, [1, 1]);
  await expect.poll(() => saves(page)).toBe(1);
  const other = await context.newPage();
  await open(other);
  await addAgent(other, [2, 0]);
  await addAgent(page, [0, 1]);
  await expect.poll(() => saves(page)).toBe(2);
  const kept = [];
  for (const index of [0, 1]) {
    await choose(page, 'Open', 'My drawings…');
    await page.getByRole('dialog').getByRole('button', { name: 'Open' }).nth(index).click();
    kept.push((await drawing(page)).rows.join('/'));
  }
  expect(kept.sort()).toEqual(['X.../aa.a', 'X.a./.a.a']);
});

for (const [mishap, script] of Object.entries({
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  },
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('', 'SecurityError');
      },
    }),
})) {
  test(`storage that is ${mishap} is reported, and the drawing stays`, async ({ page }) => {
    await page.addInitScript(script);
    await open(page, linkTo(ROWS));
    await addAgent(page, [1, 1]);
    await expect(notice(page)).toContainText('not autosaved');
    expect((await drawing(page)).rows).toEqual(['X...', '.a.a']);
  });
}

test('a worker that dies is reported and restarted', async ({ page }) => {
  let deaths = 2;
  await page.route(/jobs\.worker/, (route) =>
    deaths-- > 0
      ? route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("dead")' })
      : route.continue(),
  );
  await open(page, linkTo(ROWS));
  await expect(notice(page)).toContainText('It was restarted');
  await expect(button(page, 'Play')).toBeEnabled();
});

test('a long run can be canceled', async ({ page }) => {
  await page.goto(`./${linkTo(['X'.padEnd(200, 'a'), ...Array(199).fill('a'.repeat(200))])}`);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('alert')).toContainText('Stopped');
  await expect(button(page, 'Cancel')).toBeHidden();
});

async function expectReplayToShow(page) {
  await page.keyboard.press('Home');
  await expect(stepCounter(page)).toHaveText(/^Step 0 /);
  const before = await picture(page).screenshot();
  await page.keyboard.press('End');
  await expect.poll(async () => (await picture(page).screenshot()).equals(before)).toBe(false);
}

test('the picture survives a lost WebGL context', async ({ page }) => {
  await open(page, linkTo(ROWS, { layers: '' }));
  await expect(page.locator('[data-renderer="webgl"]')).toBeVisible();
  await page.evaluate(() => {
    for (const canvas of document.querySelectorAll('.picture canvas')) {
      canvas.getContext('webgl2')?.getExtension('WEBGL_lose_context').loseContext();
    }
  });
  await expect(page.locator('[data-renderer="canvas"]')).toBeVisible();
  await expectReplayToShow(page);
});

test('the picture needs no WebGL', async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await open(page, linkTo(ROWS, { layers: '' }));
  await settled(page);
  await expect(page.locator('[data-renderer="canvas"]')).toBeVisible();
  await expectReplayToShow(page);
});

test('a run that outgrows its memory stops with a message, and the drawing stays', async ({
  page,
}) => {
  // A real overflow takes minutes, so the worker is served with a smaller allowance.
  await page.context().route(/assets\/.*\.js/, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/workBytes:[^,}]+/, 'workBytes:100');
    await route.fulfill({ response, body });
  });
  await open(page, linkTo(ROWS));
  await expect(page.getByRole('alert')).toContainText(/replay outgrew.*fewer agents/);
  expect((await drawing(page)).rows).toEqual(ROWS);
});

test('a file past a limit is refused, and the drawing stays', async ({ page }) => {
  await open(page, linkTo(ROWS));
  await drop(page, 'big.map', 'x', 65 * 2 ** 20);
  await expect(notice(page)).toContainText('limit of 64 MB');
  await drop(page, 'big.map', 'height 99999\nwidth 99999\nmap\n');
  await expect(notice(page)).toContainText('9,999,800,001 cells');
  expect((await drawing(page)).rows).toEqual(ROWS);
});

test('reading a file can be stopped, and the drawing stays', async ({ page }) => {
  await open(page, linkTo(ROWS));
  // The readers never arrive, so the work lasts until it is stopped.
  await page.context().route(/assets\/read-.*\.js/, () => {});
  await drop(page, 'slow.map', 'aX');
  await expect(page.locator('.notice')).toContainText('Reading slow.map');
  await button(page, 'Stop').click();
  await expect(page.locator('.notice')).toBeHidden();
  expect((await drawing(page)).rows).toEqual(ROWS);
});
