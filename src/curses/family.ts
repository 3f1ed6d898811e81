import * as Panes from './panes.js'
import type { Place, Screen, Win } from './screen.js'

// A window's children are a doubly linked list, so that making or deleting one costs the same however many there are.

/** Makes a window, whose place names its parent, that one's youngest child. */
export const adopt = (screen: Screen, parent: Win, child: Win): Screen => {
  const elder = Panes.get(screen, parent).place.youngestChild
  const linked = Panes.withPlace(Panes.withPlace(screen, parent, { youngestChild: child }), child, { elder })
  return elder ? Panes.withPlace(linked, elder, { younger: child }) : linked
}

export const disown = (screen: Screen, parent: Win, { elder, younger }: Place): Screen => {
  const linked = elder ? Panes.withPlace(screen, elder, { younger }) : screen
  return younger
    ? Panes.withPlace(linked, younger, { elder })
    : Panes.withPlace(linked, parent, { youngestChild: elder })
}

/** A window and all below it, each after its parent. */
export const family = (screen: Screen, win: Win): ReadonlyArray<Win> => {
  const members = [win]
  for (const member of members)
    for (let child = Panes.get(screen, member).place.youngestChild; child; child = Panes.get(screen, child).place.elder)
      members.push(child)
  return members
}
