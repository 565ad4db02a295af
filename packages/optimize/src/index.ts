export * from './levels.ts'
export * from './losses.ts'
export type * from './options.ts'
export * from './survey.ts'
