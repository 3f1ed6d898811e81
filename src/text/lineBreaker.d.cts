declare const load: () => typeof import('linebreak')

export = load
