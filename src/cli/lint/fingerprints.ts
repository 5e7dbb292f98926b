// GitHub follows an alert from commit to commit by a hash of the text at its line. This is the hash
// that its upload action computes, which warns if a log brings another.
import { append } from '../../util/lists';

const windowSize = 100;

/** Gives the `primaryLocationLineHash` of a line, counted from 1. */
export function lineHashes(text: string): (line: number) => string {
  const packed = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  const starts = [0, ...Array.from(packed.matchAll(/\n/g), ({ index }) => index + 1)];
  const windowAt = (line: number): string =>
    packed.substring(starts[line - 1]!, starts[line - 1]! + windowSize);
  const linesByWindow = new Map<string, number[]>();
  starts.forEach((_, i) => append(linesByWindow, windowAt(i + 1), i + 1));

  return (line) => {
    const window = windowAt(line);
    let hash = 0n;
    for (let i = 0; i < windowSize; i++)
      hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(i) || 0));
    // Lines that look alike are numbered.
    return `${hash.toString(16)}:${linesByWindow.get(window)!.indexOf(line) + 1}`;
  };
}
