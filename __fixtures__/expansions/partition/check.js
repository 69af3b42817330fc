module.exports = ({ bySpec, derived, inferred }) => {
  for (const partition of [bySpec, derived, inferred]) {
    expect(
      partition({ bar1: 1, bar2: 2, bar3: { ok: false, error: 'down' }, bar4: 4 }),
    ).toStrictEqual({
      values: { bar1: 1, bar2: 2, bar4: 4 },
      errors: { bar3: 'down' },
    });
  }
};
