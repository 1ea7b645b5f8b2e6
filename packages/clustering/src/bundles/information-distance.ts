/** How far apart two labellings of the same items are: 0 if they group alike, 1 if unrelated (NID, Vinh et al.). */
export function normalizedInformationDistance(first: ArrayLike<number>, second: ArrayLike<number>): number {
  if (first.length !== second.length) throw new RangeError('The two labellings differ in length.');
  const entropyOf = (labelOf: (item: number) => number | string): number => {
    const counts = new Map<number | string, number>();
    for (let item = 0; item < first.length; item++) {
      const label = labelOf(item);
      counts.set(label, (counts.get(label) ?? 0) + 1);
    }
    return [...counts.values()].reduce(
      (sum, count) => sum - (count / first.length) * Math.log(count / first.length),
      0,
    );
  };
  const a = entropyOf((item) => first[item]);
  const b = entropyOf((item) => second[item]);
  const joint = entropyOf((item) => `${first[item]} ${second[item]}`);
  const larger = Math.max(a, b);
  return larger > 0 ? Math.min(1, Math.max(0, 1 - (a + b - joint) / larger)) : 0;
}
