export * from './public-read.ts'
export * from './public-validate.ts'
