/** The look of a panel's border or of a rule. */
export type Border = 'light' | 'rounded' | 'thick' | 'double'

/** The lines that leave a cell. */
export type Arms = readonly [up: Arm, right: Arm, down: Arm, left: Arm]
export type Arm = Border | undefined

// Each is indexed by the four arms as digits in base 3: none, light, and the other kind. A space is one that Unicode lacks.
const lightAndThick = ' ╴╸╷┐┑╻┒┓╶─╾┌┬┭┎┰┱╺╼━┍┮┯┏┲┳╵┘┙│┤┥╽┧┪└┴┵├┼┽┟╁╅┕┶┷┝┾┿┢╆╈╹┚┛╿┦┩┃┨┫┖┸┹┞╀╃┠╂╉┗┺┻┡╄╇┣╊╋'
const lightAndDouble = ' ╴ ╷┐╕ ╖╗╶─ ┌┬ ╓╥   ═╒ ╤╔ ╦╵┘╛│┤╡   └┴ ├┼    ╘ ╧╞ ╪    ╜╝   ║╢╣╙╨    ╟╫ ╚ ╩   ╠ ╬'

const roundedCorners: Readonly<Record<string, string>> = { '┌': '╭', '┐': '╮', '└': '╰', '┘': '╯' }

const indexOf = (arms: Arms, isHeavy: (arm: Border) => boolean): number =>
  arms.reduce((index, arm) => index * 3 + (arm === undefined ? 0 : isHeavy(arm) ? 2 : 1), 0)

/** The character in which lines meet. Where Unicode has no such mix with a double line, all its arms are double. */
export const junction = (arms: Arms): string => {
  if (arms.includes('double')) {
    const mixed = lightAndDouble.charAt(indexOf(arms, (arm) => arm === 'double'))
    return mixed === ' ' ? lightAndDouble.charAt(indexOf(arms, () => true)) : mixed
  }
  const square = lightAndThick.charAt(indexOf(arms, (arm) => arm === 'thick'))
  return arms.includes('light') ? square : (roundedCorners[square] ?? square)
}
