/** Imported `with { type: 'bytes' }`. */
declare module '*/style.css' {
  const bytes: Uint8Array
  export default bytes
}
