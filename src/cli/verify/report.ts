import type { Authority, Law } from '../../../laws/index.js'
import { inert } from '../../Text.js'
import { toJson } from '../json.js'
import type { Finding } from './judge.js'

export type Report = (law: Law, authority: Authority, finding: Finding) => string

export const asJson: Report = ({ name }, { _tag, ...source }, finding) =>
  toJson({
    law: name,
    ok: finding._tag === 'NotJudged' ? null : finding._tag === 'Holds',
    authority: _tag,
    ...source,
    ...(finding._tag === 'Broken' && { counterexample: finding.counterexample, failure: finding.failure }),
    ...(finding._tag === 'Holds' && finding.declined > 0 && { declined: finding.declined }),
    ...(finding._tag === 'NotJudged' && { reason: finding.reason }),
  })

export const asText: Report = ({ name, statement }, authority, finding) => {
  if (finding._tag === 'NotJudged') return inert(`not judged  ${name}: ${finding.reason}`)
  if (finding._tag === 'Holds')
    return inert(`holds   ${name}${finding.declined > 0 ? ` (${finding.declined} cases declined)` : ''}`)
  const source = 'page' in authority ? [`See ${authority.page}, under ${authority.section}.`] : []
  const details = [statement, ...source, ...finding.details]
  return `BROKEN  ${inert(name)}\n${details.map((line) => `        ${inert(line)}\n`).join('')}`
}

export const countOf = (findings: ReadonlyArray<Finding>, tag: Finding['_tag']): number =>
  findings.filter(({ _tag }) => _tag === tag).length

export const summaryOf = (findings: ReadonlyArray<Finding>): string => {
  const [broken, unjudged] = [countOf(findings, 'Broken'), countOf(findings, 'NotJudged')]
  return [
    `${countOf(findings, 'Holds')} of ${findings.length} laws hold`,
    ...(broken > 0 ? [`${broken} broken`] : []),
    ...(unjudged > 0 ? [`${unjudged} not judged`] : []),
  ].join(', ')
}
