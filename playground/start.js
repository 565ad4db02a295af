import { fileURLToPath } from 'node:url'
import { build } from 'vite'

await build({ root: fileURLToPath(new URL('.', import.meta.url)) })

console.log(`
The playground is built, in playground/dist.
  npm run preview   serves it and prints its address
  npm run dev       serves the source, and bakes again as you edit playground/src/art`)
