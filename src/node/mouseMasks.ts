// The bits are ncurses's, so that ported code which stores or shifts them goes on working.

/** The left button came up. */
export const BUTTON1_RELEASED = 0x1
/** The left button went down. */
export const BUTTON1_PRESSED = 0x2
/** The left button was clicked. */
export const BUTTON1_CLICKED = 0x4
/** The left button was clicked twice. */
export const BUTTON1_DOUBLE_CLICKED = 0x8
/** The left button was clicked three times. */
export const BUTTON1_TRIPLE_CLICKED = 0x10
/** The middle button came up. */
export const BUTTON2_RELEASED = 0x20
/** The middle button went down. */
export const BUTTON2_PRESSED = 0x40
/** The middle button was clicked. */
export const BUTTON2_CLICKED = 0x80
/** The middle button was clicked twice. */
export const BUTTON2_DOUBLE_CLICKED = 0x100
/** The middle button was clicked three times. */
export const BUTTON2_TRIPLE_CLICKED = 0x200
/** The right button came up. */
export const BUTTON3_RELEASED = 0x400
/** The right button went down. */
export const BUTTON3_PRESSED = 0x800
/** The right button was clicked. */
export const BUTTON3_CLICKED = 0x1000
/** The right button was clicked twice. */
export const BUTTON3_DOUBLE_CLICKED = 0x2000
/** The right button was clicked three times. */
export const BUTTON3_TRIPLE_CLICKED = 0x4000
/** The wheel turned up. */
export const BUTTON4_PRESSED = 0x10000
/** The wheel turned down. */
export const BUTTON5_PRESSED = 0x200000
/** Ctrl was held. */
export const BUTTON_CTRL = 0x2000000
/** Shift was held. */
export const BUTTON_SHIFT = 0x4000000
/** Alt was held. */
export const BUTTON_ALT = 0x8000000
/** The mouse moved. */
export const REPORT_MOUSE_POSITION = 0x10000000
/** All but `REPORT_MOUSE_POSITION`. */
export const ALL_MOUSE_EVENTS = 0xfffffff
