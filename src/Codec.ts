/**
 * io-ts codecs for windows, frames and screens, to save them or to send them to a worker.
 *
 * @packageDocumentation
 */
export { MAX_CELLS } from './codec/grid.js'
export {
  FrameCodec as Frame,
  PanelCodec as Panel,
  ScreenCodec as Screen,
  WinCodec as Win,
  WindowCodec as Window,
} from './codec/values.js'
