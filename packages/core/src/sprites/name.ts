/** Whether a folder's name makes it a sprite sheet. */
export function isSpriteFolder(path: string): boolean {
  return /\.sprite$/i.test(path)
}
