import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/helpers.js';
import { launch } from './chromium.js';

const data = mkdtempSync(join(tmpdir(), 'devrik-'));
let browser, server;
beforeAll(async () => void ([browser, server] = await Promise.all([launch(), serve('--data', data)])));
afterAll(async () => {
  await Promise.all([browser.close(), server.stop()]);
  rmSync(data, { recursive: true });
});

describe.each([1200, 375])('at a width of %i', (width) => {
  async function open(view) {
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(server.url) && errors.push(request.url()),
    );
    onTestFinished(() => page.close());
    await page.goto(`${server.url}/#${view}`);
    /** SCREENSHOTS names a folder to keep pictures in. */
    const isSound = async (name = view) => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect([...errors, ...violations.map((it) => `${it.id}: ${it.nodes[0].html}`)]).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${width}.png`), fullPage: true });
    };
    const texts = async (selector, count) => {
      await page
        .locator(selector)
        .nth(count - 1)
        .waitFor();
      return page.locator(selector).allTextContents();
    };
    return { page, isSound, texts };
  }

  test('a dialogue by mouse and by keyboard, which a reload keeps', async () => {
    const { page, isSound, texts } = await open('dialogue');
    await page.getByRole('button', { name: 'Fatma kimi arıyor?' }).click();
    expect(await texts('#turns .band', 3)).toEqual(['Fatmatopic', "Ahmet'ifocus", 'arıyor.verb']);
    await page.fill('#turn-text', 'Kim ar');
    await page.getByRole('button', { name: 'ı', exact: true }).click();
    await page.keyboard.type("yor Ahmet'i?\n");
    await texts('#turns .band', 6);
    await page.reload();
    expect((await texts('#turns .band', 6)).slice(3)).toEqual(['Fatmafocus', 'arıyorverb', "Ahmet'i.background"]);
    expect(await texts('#entities li', 2)).toEqual(['Fatma given, in focus', 'Ahmet given, in focus']);
    await page.locator('#turns summary').last().press('Enter');
    await page.locator('#turns img').waitFor();
    const boxes = ['#turns .said', '#turns .bands'].map((it) => page.locator(it).first().boundingBox());
    const [question, answer] = await Promise.all(boxes);
    expect(answer.y).toBeGreaterThanOrEqual(question.y + question.height);
    await isSound();
  });

  test("the facts can be edited, and errors show beside the input as users' text", async () => {
    const { page, texts } = await open('dialogue');
    await texts('#calendar li', 1);
    await page.fill('#facts', 'Elif uyudu.\n<img src=x>');
    await page.getByRole('button', { name: 'Save facts' }).click();
    expect(await texts('#facts-error:not(:empty)', 1)).toEqual([expect.stringContaining('line 2: the character "<"')]);
    await page.fill('#facts', 'Elif uyudu.');
    await page.getByRole('button', { name: 'Save facts' }).click();
    await page.getByText('Saved.').waitFor();
    await page.fill('#turn-text', 'Kim uyudu?');
    await page.keyboard.press('Enter');
    expect(await texts('#turns .band', 2)).toEqual(['Eliffocus', 'uyudu.verb']);
  });

  test('a dropped table suggests questions, and an answer shows its facts', async () => {
    const { page, isSound, texts } = await open('dialogue');
    await texts('#calendar li', 1);
    const content = [...readFileSync('examples/ürünler.csv')];
    const dataTransfer = await page.evaluateHandle((bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'ürünler.csv'));
      return transfer;
    }, content);
    await page.dispatchEvent('#world', 'drop', { dataTransfer });
    await page.getByRole('button', { name: 'En ucuz ürün hangisi?' }).click();
    expect(await texts('#turns .because li', 1)).toEqual(['Simidin fiyatı 17,50 TL.']);
    await isSound('table');
    await page.setInputFiles('#world-files', {
      name: 'a.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('ad,<b>,<B>\nx,1,2'),
    });
    expect(await texts('#world-error:not(:empty)', 1)).toEqual([expect.stringContaining('two columns for "<B>"')]);
  });

  test('word orders, with their questions and their verdicts in a context', async () => {
    const { page, isSound, texts } = await open('orders');
    await page.fill('#context', "Fatma'yı kim arıyor?");
    await page.keyboard.press('Enter');
    const orders = await texts('#order-list li', 6);
    expect(orders[0]).toMatch(/^SOV.*marked in this context.*focus-preverbal.*Answers Ayşe kimi arıyor\?/);
    expect(orders[1]).toMatch(/^OSV.*✓ felicitous/);
    await isSound();
  });

  test('another reading can be picked', async () => {
    const { page, isSound, texts } = await open('orders');
    await page.fill('#sentence', 'Genç doktora çiçek verdi.');
    await page.keyboard.press('Enter');
    const [before] = await texts('#order-list li', 1);
    await page.getByRole('radio').nth(1).check();
    await expect.poll(() => page.locator('#order-list li').first().textContent()).not.toBe(before);
    await isSound();
  });

  test('the judge, under a theory of our own too', async () => {
    const { page, isSound } = await open('judge');
    const judged = async (text) => {
      await page.getByRole('button', { name: 'Judge it' }).click();
      await page.getByText(text).waitFor();
      return page.textContent('#verdict');
    };
    expect(await judged('# infelicitous')).toMatch(/new-not-background.*Better: Vazoyu Zeynep kırdı\./);
    await page.selectOption('#theory', 'own');
    expect(await judged('no-postverbal-subject: the')).toMatch(/a subject stays before its verb/);
    await isSound();
    await page.fill('#own-theory', 'extends: hoffman\nrule: <b>');
    expect(await judged('line 2')).toBe('');
  });

  test('sentences are told as a paragraph, each with its slots and centers', async () => {
    const { page, isSound, texts } = await open('story');
    await page.fill('#story', "Ece mektubu açtı.\nEce mektubu Ali'ye verdi.\n<b>x</b>");
    await page.getByRole('button', { name: 'Tell it' }).click();
    const sentences = await texts('#story-sentences li', 3);
    expect(sentences[1]).toMatch(/Mektubutopic.*Ali'yefocus.*Center: Ece.*Ece > mektup > Ali/);
    expect(await page.textContent('#paragraph')).toBe("Ece mektubu açtı. Mektubu Ali'ye verdi. <b>x</b>");
    await isSound();
  });

  test('stimuli from an uploaded sheet, previewed and downloaded', async () => {
    const { page, isSound, texts } = await open('stimuli');
    await page.setInputFiles('#sheet-file', 'test/fixtures/cases/stimuli/items-turkish-excel.csv');
    await page.getByRole('button', { name: 'Check and preview' }).click();
    expect((await texts('#preview tbody tr', 32)).join()).toContain('Gazeteyi Işıl okuyacak.');
    await isSound();
    await page.fill('#sheet', 'item,sentence\n<b>1</b>,Elif kitabı okudu.');
    await page.getByRole('button', { name: 'Check and preview' }).click();
    await page.getByRole('cell', { name: '<b>1</b>' }).first().waitFor();
    await page.selectOption('#format', 'latex');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain('\\gll Elif kitab-ı oku-du');
  });

  test("a lab's own sheet: dropped, its columns confirmed, checked and tried", async () => {
    const { page, isSound, texts } = await open('stimuli');
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'items.csv'));
        return transfer;
      },
      readFileSync('examples/study/attraction.csv', 'utf8'),
    );
    await page.dispatchEvent('#stimuli-view', 'drop', { dataTransfer });
    expect(await page.getByLabel('Second factor').inputValue()).toBe('Form');
    await page.getByRole('button', { name: 'Check and preview' }).click();
    expect((await texts('#warnings li', 5)).join()).toContain('a typo for "sokakta"');
    expect((await texts('#preview tbody tr', 16)).join()).toContain('pl-bad');
    await isSound('own-sheet');
    await page.getByRole('button', { name: 'Try the study' }).click();
    const study = page.frameLocator('#trial-run iframe');
    for (const name of ['Kabul ediyorum', 'Başla', '7']) await study.getByRole('button', { name }).click();
    await study.getByRole('button').first().waitFor();
  });
});
