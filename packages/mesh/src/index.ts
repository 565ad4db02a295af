export * from './flatten.ts'
