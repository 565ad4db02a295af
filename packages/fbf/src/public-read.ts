export type { FbfDescription, FbfFrame, FbfStill } from './read.ts'
export { describeFbf, extractFbfFrame, isFbfSvg } from './read.ts'
