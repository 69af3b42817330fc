module.exports = async ({ parseRows, loadedUsers, settleAll, loadUsers, saveAll }) => {
  const sifted = { values: [1], failures: [{ item: 0, index: 0, error: 'zero' }] };
  const safeParse = (n) => (n ? { success: true, data: n } : { success: false, error: 'zero' });
  const getUser = (n) => n || Promise.reject('zero');
  const save = async (n) => (n ? { ok: true, value: n } : { ok: false, error: 'zero' });

  expect(parseRows([0, 1], { safeParse })).toEqual(sifted);
  expect(await loadUsers([0, 1], getUser)).toEqual(sifted);
  expect(await saveAll([0, 1], save)).toEqual(sifted);
  expect((await settleAll([0, 1].map(getUser))).values).toEqual([1]);
  expect(loadedUsers([{ status: 'pending' }, { status: 'success', data: 1 }])).toEqual({
    values: [1],
    failures: [],
    pending: true,
  });
};
