import { expect, it } from 'vitest'
import {
  createApp,
  createLog,
  exportsOf,
  load,
  rollupConfig,
  square,
} from '../../../tests/support/hosts.ts'

const { default: byDefault, unplugin, unpluginFactory } = load('unplugin-svgbake/unplugin')

it('makes a working plugin from the exported factory', async () => {
  const root = createApp({
    'a.svg': square(1, 'width="9" height="8"'),
    'main.js': "export { default } from './a.svg?raw'",
  })
  const plugins = [load('unplugin').createUnplugin(unpluginFactory).rollup({ root })]
  const config = { ...rollupConfig(root, createLog()), plugins }
  await (await load('rollup').rollup(config)).write(config.output)
  expect(exportsOf(root).default).toContain('viewBox="0 0 9 8"')
  expect(byDefault).toBe(unplugin)
})

it('says so in a host that it does not support', () => {
  expect(() => unplugin.farm()).toThrow(/does not work as a plugin of farm.*svgbake bake/s)
  // The keys that Bun's builder has beside esbuild's.
  const builder = { config: {}, module() {}, initialOptions: {} }
  expect(() => load('unplugin-svgbake/esbuild')().setup(builder)).toThrow(/plugin of Bun/)
})
