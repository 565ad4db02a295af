export type { Finding, Validation } from './validate.ts'
export { validateFbf } from './validate.ts'
