export type { Finding, Validation } from './findings.ts'
export type { ValidateOptions } from './validate.ts'
export { validateFbf } from './validate.ts'
