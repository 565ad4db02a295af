declare module '*?page-script' {
  const source: string
  export default source
}

/** Set by the build: see build-id.ts. */
declare const BUILD_ID: string

// css-tree's parts load without its large grammar, but come without types.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree'
}
declare module 'css-tree/walker' {
  export { walk as default } from 'css-tree'
}
declare module 'css-tree/tokenizer' {
  export { tokenize, tokenTypes } from 'css-tree'
}
declare module 'css-tree/utils' {
  export { ident, string, url } from 'css-tree'
}
