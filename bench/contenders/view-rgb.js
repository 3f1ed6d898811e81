import { hexOf } from '../scene.js'
import { starting } from './view.js'

export const start = starting('rgb', hexOf)
