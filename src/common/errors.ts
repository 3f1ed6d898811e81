export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Why a file operation failed: Node's message without its code and its system call. */
export const reasonOf = (error: unknown): string => messageOf(error).replace(/^E[A-Z]+: |, [a-z]+( '.*)?$/gs, '')
