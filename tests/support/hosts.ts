import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import alias from '@rollup/plugin-alias'
import { expect, vi } from 'vitest'
import { createProject, REPOSITORY, svg } from './project.ts'

/** Node's own loader, as for a user's config: vitest's would make a second copy of the package. */
export const load = createRequire(import.meta.url)

export const square = (x, attributes) =>
  svg(`<rect id="square" x="${x}" y="20" width="30" height="40"/>`, attributes)

/** A project that can import these packages of ours. */
export function createApp(files, packages = []) {
  const root = createProject(files)
  for (const name of packages) {
    mkdirSync(join(root, 'node_modules', name, '..'), { recursive: true })
    symlinkSync(
      name === 'unplugin-svgbake' ? REPOSITORY : join(REPOSITORY, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    )
  }
  return root
}

/** The Chromiums that this process has started and not stopped. */
export const browsers = () =>
  execFileSync('sh', ['-c', `cat /proc/${process.pid}/task/*/children 2>/dev/null; true`], {
    encoding: 'utf8',
  })
    .split(' ')
    .filter((pid) => {
      try {
        return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--remote-debugging-pipe')
      } catch {
        return false
      }
    })

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 50 })

let imports = 0

/** The exports of a built `dist/main.mjs`, read afresh. */
export function exportsOf(root) {
  const copy = join(root, `dist/main-${imports++}.mjs`)
  // Not copyFileSync, which never returns if a watcher truncates the file meanwhile.
  writeFileSync(copy, readFileSync(join(root, 'dist/main.mjs')))
  return { ...load(copy) }
}

/** What an address in the output leads to. Vite writes a data URI with single quotes. */
export async function readAsset(root, address) {
  if (address.startsWith('data:')) return (await (await fetch(address)).text()).replaceAll("'", '"')
  expect(address).toMatch(/^\/base\/|^file:/)
  return readFileSync(
    address.startsWith('file:')
      ? new URL(address)
      : join(root, 'dist', decodeURI(address.replace(/^\/base\/|[?#].*/g, ''))),
    'utf8',
  )
}

// Each host builds main.js to dist/main.mjs, with `@art` as an alias of art/, and says everything into `log`.

export function viteConfig(root, log, options, { plugins = [], build, ...rest } = {}) {
  const say = (kind) => (message) => void log[kind].push(message)
  return {
    root,
    base: '/base/',
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { '@art': join(root, 'art') } },
    customLogger: {
      info: say('notes'),
      warn: say('warnings'),
      warnOnce: say('warnings'),
      error: say('errors'),
      clearScreen() {},
      hasErrorLogged: () => false,
    },
    plugins: [...plugins, load('unplugin-svgbake/vite')(options)],
    build: {
      modulePreload: false,
      rollupOptions: {
        input: join(root, 'main.js'),
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: 'main.mjs' },
      },
      ...build,
    },
    ...rest,
  }
}

export function rollupConfig(root, log, options, plugins = []) {
  return {
    input: join(root, 'main.js'),
    output: { dir: join(root, 'dist'), entryFileNames: 'main.mjs' },
    plugins: [
      alias({ entries: { '@art': join(root, 'art') } }),
      ...plugins,
      load('unplugin-svgbake/rollup')({ root, ...options }),
    ],
    onLog: (level, { message }) => log[level === 'warn' ? 'warnings' : 'notes'].push(message),
  }
}

function rolldownConfig(root, log, options, rest) {
  return {
    ...rollupConfig(root, log, options),
    cwd: root,
    resolve: { alias: { '@art': join(root, 'art') } },
    plugins: [load('unplugin-svgbake/rolldown')({ root, ...options })],
    checks: { pluginTimings: false },
    ...rest,
  }
}

async function createRsbuild(root, log, options) {
  const { createLogger, createRsbuild } = load('@rsbuild/core')
  const customLogger = createLogger({ level: 'silent' })
  customLogger.override({ info: (message) => log.notes.push(message) })
  const listener = {
    name: 'listener',
    setup: (api) => api.onAfterEnvironmentCompile(({ stats }) => noteStats(log, undefined, stats)),
  }
  const { output } = webpackConfig(root, log)
  const config = {
    customLogger,
    mode: 'production',
    source: { entry: { main: './main.js' } },
    resolve: { alias: { '@art': join(root, 'art') } },
    output: { module: true, minify: false, cleanDistPath: false },
    performance: { printFileSize: false },
    tools: { htmlPlugin: false, rspack: { output } },
    plugins: [load('unplugin-svgbake/rsbuild')(options), listener],
  }
  return createRsbuild({ cwd: root, config })
}

export function webpackConfig(root, log, plugins, rules = [], rest = {}) {
  return {
    context: root,
    mode: 'none',
    entry: './main.js',
    experiments: { outputModule: true },
    output: {
      path: join(root, 'dist'),
      filename: 'main.mjs',
      module: true,
      library: { type: 'module' },
      publicPath: '/base/',
    },
    resolve: { alias: { '@art': join(root, 'art') } },
    resolveLoader: {
      modules: [join(REPOSITORY, 'node_modules')],
      alias: { 'unplugin-svgbake/loader': load.resolve('unplugin-svgbake/loader') },
    },
    infrastructureLogging: { console: { ...console, info: (message) => log.notes.push(message) } },
    module: { rules },
    plugins,
    ...rest,
  }
}

function noteStats(log, error, stats) {
  const { errors = [], warnings = [] } =
    stats?.toJson({ all: false, errors: true, warnings: true, children: true }) ?? {}
  log.errors.push(...[error ?? [], errors].flat().map(({ message }) => message))
  log.warnings.push(...warnings.map(({ message }) => message))
}

export async function runWebpack(bundler, config, log) {
  const compiler = bundler(config)
  const stats = await new Promise((resolve) =>
    compiler.run((error, stats) => {
      noteStats(log, error, stats)
      resolve(stats)
    }),
  )
  await new Promise((resolve) => compiler.close(resolve))
  return stats
}

function webpackLike(name, bundler) {
  const configOf = (root, log, options) =>
    webpackConfig(root, log, [load(`unplugin-svgbake/${name}`)(options)])
  return {
    build: (root, log, options) => runWebpack(bundler(), configOf(root, log, options), log),
    watch(root, log, options) {
      const watching = bundler()(configOf(root, log, options)).watch(
        { aggregateTimeout: 5 },
        (error, stats) => noteStats(log, error, stats),
      )
      return () => new Promise((resolve) => watching.close(resolve))
    },
  }
}

export function esbuildConfig(root, log, options, { plugins = [], ...rest } = {}) {
  const format = ({ location, text }) =>
    `${location?.file}:${location?.line}:${location?.column + 1}: ${text}`
  const listener = {
    name: 'listener',
    setup: (build) =>
      build.onEnd(({ errors, warnings }) => {
        log.errors.push(...errors.map(format))
        log.warnings.push(...warnings.map(format))
      }),
  }
  return {
    absWorkingDir: root,
    entryPoints: ['main.js'],
    bundle: true,
    format: 'esm',
    outfile: 'dist/main.mjs',
    publicPath: '/base/',
    alias: { '@art': './art' },
    plugins: [load('unplugin-svgbake/esbuild')(options), ...plugins, listener],
    ...rest,
  }
}

function followWatcher(watcher, log) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'ERROR') log.errors.push(error.message)
    return result?.close()
  })
  return () => watcher.close()
}

/** The newest Vite, and the oldest that we support, which builds with Rollup and which frameworks still bring. */
export const VITES = {
  vite: () => load('vite'),
  'vite 6': () => load(join(REPOSITORY, 'node_modules/vite-6/dist/node/index.js')),
}

export const HOSTS = {
  ...Object.fromEntries(
    Object.entries(VITES).map(([name, vite]) => [
      name,
      {
        build: (root, log, options, rest) =>
          vite()
            .build(viteConfig(root, log, options, rest))
            .catch((error) => void log.errors.push(error.message)),
        watch: async (root, log, options) =>
          followWatcher(
            await vite().build(viteConfig(root, log, options, { build: { watch: {} } })),
            log,
          ),
      },
    ]),
  ),
  rollup: {
    async build(root, log, options, plugins) {
      const config = rollupConfig(root, log, options, plugins)
      await load('rollup')
        .rollup(config)
        .then(
          (bundle) => bundle.write(config.output),
          (error) => log.errors.push(error.message),
        )
    },
    watch: (root, log, options) =>
      followWatcher(load('rollup').watch(rollupConfig(root, log, options)), log),
  },
  rolldown: {
    build: (root, log, options, rest) =>
      load('rolldown')
        .build(rolldownConfig(root, log, options, rest))
        .catch((error) => log.errors.push(error.message)),
    watch: (root, log, options) =>
      followWatcher(load('rolldown').watch(rolldownConfig(root, log, options)), log),
  },
  rsbuild: {
    async build(root, log, options) {
      const rsbuild = await createRsbuild(root, log, options)
      // It rejects with a message of its own, after the listener has had the errors.
      await rsbuild.build().then(
        ({ close }) => close(),
        () => {},
      )
    },
    async watch(root, log, options) {
      return (await (await createRsbuild(root, log, options)).build({ watch: true })).close
    },
  },
  webpack: webpackLike('webpack', () => load('webpack')),
  rspack: webpackLike('rspack', () => load('@rspack/core').rspack),
  esbuild: {
    async build(root, log, options, rest) {
      const spy = vi
        .spyOn(console, 'error')
        .mockImplementation((message) => log.notes.push(message))
      await load('esbuild')
        .build(esbuildConfig(root, log, options, rest))
        .catch(() => {})
      spy.mockRestore()
    },
    async watch(root, log, options) {
      const context = await load('esbuild').context(
        esbuildConfig(root, log, options, { logLevel: 'silent' }),
      )
      await context.watch()
      return () => context.dispose()
    },
  },
}

export const createLog = () => ({ notes: [], warnings: [], errors: [] })

/** Builds, and gives what the host said. */
export async function buildWith(host, root, ...rest) {
  const log = createLog()
  await HOSTS[host].build(root, log, ...rest)
  return log
}
