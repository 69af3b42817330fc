const log = []
log.push('before')
;[1].forEach((n) => log.push(n))
;((wrapper) => {
  const a = wrapper.a;
  if (a == null) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, a } };
})({ a: 0 }).ok && log.push('after')
if (log.length > 9) ((wrapper) => {
  return { ok: true, value: { ...wrapper } };
})({}).ok && log.push('never')
export { log }
