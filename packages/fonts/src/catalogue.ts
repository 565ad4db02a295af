import type { Warning } from '@svgbake/svg/problems'
import type { FontOptions } from './options.ts'
import type { Face, FontSource } from './face.ts'
import { scanDefaults, scanFontsource } from './fontsource.ts'
import { isSystemUiSynonym, standInFor } from './generics.ts'
import type { FontRequest } from './matching.ts'
import { foldName, matchFaces } from './matching.ts'
import type { FontFileIndex, FaceList } from './sources.ts'
import { scanFolders, systemFolders } from './sources.ts'

/** Keeps the descriptions of the fonts in some folders from one run to the next. */
export interface IndexStore {
  read: (folders: string[]) => Promise<FontFileIndex | undefined>
  write: (folders: string[], index: FontFileIndex) => Promise<void>
}

type Installed = Exclude<FontSource, 'document'>

/** What this process has read of some folders. It holds with the cache turned off, too. */
const indexes = new Map<string, FontFileIndex>()

/** The fonts of a project. Each source is scanned when a search first gets to it. */
export class Catalogue {
  readonly #faceLists = new Map<Installed, Promise<FaceList>>()

  constructor(
    private readonly root: string,
    readonly options: FontOptions,
    private readonly store: IndexStore,
  ) {}

  async #scanFolders(folders: string[], source: Installed): Promise<FaceList> {
    if (folders.length === 0) return { faces: [], warnings: [] }
    const stored = (await this.store.read(folders)) ?? {}
    const faceList = await scanFolders(folders, source, {
      ...stored,
      ...indexes.get(folders.join()),
    })
    // An index that cannot be stored is only made again.
    if (Object.keys(faceList.index).join() !== Object.keys(stored).join())
      await this.store.write(folders, faceList.index).catch(() => {})
    indexes.set(folders.join(), faceList.index)
    return faceList
  }

  #faceList(source: Installed): Promise<FaceList> {
    const scan = {
      dirs: () => this.#scanFolders(this.options.dirs, source),
      fontsource: () => scanFontsource(this.root),
      system: () => this.#scanFolders(this.options.system ? systemFolders() : [], source),
      default: scanDefaults,
    }
    const faceList = this.#faceLists.get(source) ?? scan[source]()
    this.#faceLists.set(source, faceList)
    return faceList
  }

  async faces(sources: Installed[] = ['dirs', 'fontsource', 'system', 'default']): Promise<Face[]> {
    return (await Promise.all(sources.map((source) => this.#faceList(source)))).flatMap(
      (faceList) => faceList.faces,
    )
  }

  /** The broken files in the project's own folders. Those of the system are not the project's to mend. */
  async warnings(): Promise<Warning[]> {
    return (await this.#faceList('dirs')).warnings
  }

  /** The family that `fonts.aliases` gives for a name, else the name. */
  applyAliases(name: string): string {
    const aliasOf = (asked: string): string | undefined =>
      Object.entries(this.options.aliases).find(([key]) => foldName(key) === foldName(asked))?.[1]
    return aliasOf(name) ?? (isSystemUiSynonym(name) ? aliasOf('system-ui') : undefined) ?? name
  }

  /**
   * The faces for a name, from the first source that has it. A stand-in comes before the system, so
   * every machine agrees.
   */
  async find(asked: string, request: FontRequest): Promise<Face[]> {
    const name = this.applyAliases(asked)
    const searches: [Installed, string | undefined][] = [
      ['dirs', name],
      ['fontsource', name],
      ['default', standInFor(name)],
      ['system', name],
      ['default', name],
    ]
    for (const [source, wanted] of searches) {
      const faces = wanted ? matchFaces((await this.#faceList(source)).faces, wanted, request) : []
      if (faces.length > 0) return faces
    }
    return []
  }
}
