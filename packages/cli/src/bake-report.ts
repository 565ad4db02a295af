import type { Baker } from '@svgbake/core'
import { writeAtomically } from '@svgbake/core'
import { importLineOf } from '@svgbake/inspector/import-line'
import { Inspection, nameOf } from '@svgbake/inspector/inspection'
import { writeReport } from '@svgbake/inspector/report'
import type { Problem } from '@svgbake/svg/problems'
import type { DocumentFlags } from './bake-document.ts'
import { formatOf } from './bake-document.ts'
import type { InputFile } from './inputs.ts'
import { isAddress } from './inputs.ts'
import { showProgress } from './report.ts'

/** Gathers what `bake --report` shows. It keeps each source as it was baked, because `--in-place` replaces the file. */
export class BakeReport {
  readonly #found: Map<InputFile, Inspection[]>

  constructor(
    readonly baker: Baker,
    inputs: InputFile[],
    readonly flags: DocumentFlags,
  ) {
    this.#found = new Map(inputs.map((input) => [input, []]))
  }

  /** A baker that notes each drawing of this input, of which a document has any number. */
  bakerFor(input: InputFile): Baker {
    const { baker } = this
    const name = this.#nameOf(input)
    const isDocument = formatOf(input, this.flags) !== undefined
    const isImportable = !isDocument && !input.svg && !isAddress(input.file)
    let count = 0
    return {
      ...baker,
      bake: async (drawing, options = {}) => {
        const index = count++
        const result = await baker.bake(drawing, options)
        const subject = {
          name,
          variant: isDocument ? `drawing ${index + 1}` : '',
          input: drawing,
          options,
          importLine: isImportable ? importLineOf(name, options, './') : null,
        }
        this.#found.get(input)![index] = new Inspection(baker, subject, { value: result })
        return result
      },
    }
  }

  /** Nothing of a failed input is written, so none of its drawings is shown. */
  fail(input: InputFile, problem: Problem): void {
    this.#found.set(input, [
      new Inspection(
        this.baker,
        { name: this.#nameOf(input), variant: '', input, options: {}, importLine: null },
        { problem },
      ),
    ])
  }

  async write(file: string): Promise<void> {
    await writeAtomically(file, await writeReport([...this.#found.values()].flat(), showProgress))
  }

  #nameOf({ file }: InputFile): string {
    if (!isAddress(file)) return nameOf(process.cwd(), file)
    // Without a password or a signed query: a report gets passed on.
    const { origin, pathname } = new URL(file)
    return origin + pathname
  }
}
