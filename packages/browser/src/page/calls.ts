import { splitIntoParts } from './parts.ts'

export interface Call {
  name: string
  /** Each in an object, because JSON turns `undefined` in a list into `null`. */
  args: { value: unknown }[]
}

/** The JSON of `{ value }`. */
export interface Answer {
  firstPart: string
  /** For `takePart`. */
  otherParts: number[]
}

/** The page's end of `Page.use`. Calls and answers travel as JSON, in parts if they are large. */
export interface Server {
  /** Takes a part of the next call. */
  receive: (part: string) => void
  call: (lastPart: string) => Promise<Answer>
  takePart: (id: number) => string | undefined
}

export function serve(module: Record<string, (...args: unknown[]) => unknown>): Server {
  let received = ''
  const unsent = new Map<number, string>()
  let lastId = 0

  return {
    receive(part) {
      received += part
    },
    async call(lastPart) {
      const json = received + lastPart
      received = ''
      const { name, args } = JSON.parse(json) as Call
      const value = await module[name]!(...args.map((argument) => argument.value))
      const [firstPart = '', ...others] = splitIntoParts(JSON.stringify({ value }))
      const otherParts: number[] = []
      for (const part of others) {
        unsent.set(++lastId, part)
        otherParts.push(lastId)
      }
      return { firstPart, otherParts }
    },
    takePart(id) {
      const part = unsent.get(id)
      unsent.delete(id)
      return part
    },
  }
}
