// CommonJS, since only `require` loads a module at its first use without a promise. Most runs never wrap a line.
module.exports = () => require('linebreak')
