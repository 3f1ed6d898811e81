import { execSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { scratch } from '../node/pty.js'

const source = (name: string) => join(import.meta.dirname, '../../examples/browser', name)
const folder = scratch()

test('two apps run in one page, with no Node shims', async () => {
  // For a browser, esbuild refuses any import of Node's.
  buildSync({ entryPoints: ['main.ts', 'style.css'].map(source), bundle: true, outdir: join(folder, 'build') })
  copyFileSync(source('index.html'), join(folder, 'index.html'))
  const browser = await chromium.launch({ executablePath: execSync('command -v chromium').toString().trim() })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const errors: Array<Error> = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(pathToFileURL(join(folder, 'index.html')).href)
  const screen = (index: number) =>
    expect.poll(() => page.locator('.xterm-rows').nth(index).innerText(), { timeout: 20_000 })

  await screen(0).toMatch(/0\sstrokes/)
  await page.mouse.move(60, 100)
  await page.mouse.down()
  await page.mouse.move(200, 100, { steps: 40 })
  await page.mouse.up()
  await screen(0).toMatch(/1\sstrokes.*█{10}/s)
  await screen(1).toMatch(/0\sstrokes/)
  await page.keyboard.press('u')
  await screen(0).not.toContain('█')
  await page.keyboard.press('q')
  await screen(0).toContain('Finished')
  expect(errors).toEqual([])
})
