export * from './levels.ts'
export * from './losses.ts'
export * from './survey.ts'
