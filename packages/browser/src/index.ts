export * from './browser.ts'
export type * from './options.ts'
export type * from './page.ts'
export * from './pictures.ts'
