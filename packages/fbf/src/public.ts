export type { FbfDescription, FbfFrame, FbfStill } from './read.ts'
export { describeFbf, extractFbfFrame, isFbfSvg } from './read.ts'
export type { Finding, Validation } from './validate.ts'
export { validateFbf } from './validate.ts'
