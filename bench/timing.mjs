// Timing, and the lines of the report.

/** How many milliseconds `work` takes. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const quantile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.round(share * (numbers.length - 1))];

export const median = (numbers) => quantile(numbers, 0.5);

/** Times two pieces of work in turn, so that whatever else the machine does falls on both. */
export function inTurns(rounds, first, second) {
  return Array.from({ length: rounds }, () => [time(first), time(second)]);
}

export const rounded = (number) => Number(number.toPrecision(3)).toLocaleString('en');

/** `pairs` are our time and the peer's. Without a `target`, the line only informs. */
export function reportFaster(label, pairs, target) {
  const ratios = pairs.map(([ours, theirs]) => theirs / ours);
  const figures = `${times(pairs)}, ${spread(ratios)} times faster`;
  report(label, figures, target && `at least ${target}`, median(ratios) >= target);
}

/** `pairs` are a time and the one that it may be at most `target` times. */
export function reportWithin(label, pairs, target) {
  const ratios = pairs.map(([time, base]) => time / base);
  const figures = `${times(pairs)}, ${spread(ratios)} times as long`;
  report(label, figures, target && `at most ${target}`, median(ratios) <= target);
}

export function report(label, figures, target, holds) {
  console.log(
    `  ${label}: ${figures}${target ? ` [${target}: ${holds ? 'holds' : 'MISSED'}]` : ''}`,
  );
  if (target && !holds) process.exitCode ??= 1;
}

function times(pairs) {
  const [first, second] = [0, 1].map((side) => rounded(median(pairs.map((pair) => pair[side]))));
  return `${first} ms against ${second} ms`;
}

/** The median, and the range of the middle 80%: of a few rounds, that is all of them. */
function spread(ratios) {
  const [low, middle, high] = [0.1, 0.5, 0.9].map((share) => rounded(quantile(ratios, share)));
  return `${middle} (${low} to ${high}, n=${ratios.length})`;
}
