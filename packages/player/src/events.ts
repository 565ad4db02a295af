import { fail } from './dom.ts'
import type { PlayerEvents } from './types.ts'

type Listener = (value?: unknown) => void

/** A player's listeners. One that throws is reported, and stops neither the others nor the player. */
export class Events {
  readonly #listeners: Record<keyof PlayerEvents, Set<Listener>> = {
    frame: new Set(),
    end: new Set(),
    select: new Set(),
  }

  on<Name extends keyof PlayerEvents>(name: Name, listener: PlayerEvents[Name]): () => void {
    const listeners =
      this.#listeners[name] ??
      fail('BAD_EVENT', `There is no event "${name}".`, 'Use frame, end or select.')
    listeners.add(listener as Listener)
    return () => void listeners.delete(listener as Listener)
  }

  emit(name: keyof PlayerEvents, value?: unknown): void {
    for (const listener of [...this.#listeners[name]]) {
      try {
        listener(value)
      } catch (error) {
        reportError(error)
      }
    }
  }
}
