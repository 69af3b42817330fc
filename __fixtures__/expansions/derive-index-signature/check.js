module.exports = ({ toScores }) => {
  expect(toScores({ best: 3, ann: 2 }).value).toStrictEqual({ best: 3, ann: 2 });
  expect(toScores({ ann: 2 }).ok).toBe(false);
};
