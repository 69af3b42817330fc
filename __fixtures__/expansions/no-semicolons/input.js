const log = []
log.push('before')
import { errPerField } from 'err-per-field/macro'
;[1].forEach((n) => log.push(n))
errPerField({ a: 'maybeNone' })({ a: 0 }).ok && log.push('after')
if (log.length > 9) errPerField({})({}).ok && log.push('never')
export { log }
