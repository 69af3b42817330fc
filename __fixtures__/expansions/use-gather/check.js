module.exports = ({ early, usePage }) => {
  expect(early).toEqual({ user: 'Ada', tips: [] });

  const team = { status: 'success', data: 'Core' };
  expect(usePage(team, { ok: true, value: [1] }).value).toEqual({
    team: 'Core',
    members: [1],
    useGather2: 'taken',
  });
  expect(usePage(team, { ok: false, pending: true, error: 'pending' }).pending).toBe(true);
};
