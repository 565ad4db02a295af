// Types of the imports that vite/client declares, for an app that has no such declarations.

declare module '*.svg' {
  const value: string
  export default value
}

declare module '*?raw' {
  const value: string
  export default value
}

declare module '*?url' {
  const value: string
  export default value
}

declare module '*?inline' {
  const value: string
  export default value
}

declare module '*?no-inline' {
  const value: string
  export default value
}
