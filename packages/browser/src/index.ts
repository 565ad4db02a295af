export * from './browser.ts'
export * from './options.ts'
export * from './page.ts'
