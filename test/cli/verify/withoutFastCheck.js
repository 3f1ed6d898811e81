// Makes Node look for fast-check where it is not installed.
import { register } from 'node:module'

const hooks = `export const resolve = (name, context, next) =>
  next(name, name === 'fast-check' ? { ...context, parentURL: 'file:///nowhere/index.js' } : context)`

register(`data:text/javascript,${encodeURIComponent(hooks)}`)
