import { codePointCount } from '../../text/width';

/** The spaces after a cell. Their number is known once its section has ended. */
export interface Gap {
  size: number;
}

interface Cell {
  readonly width: number;
  readonly gap: Gap;
}

/** Lines of cells, padded into columns as Go's text/tabwriter does for gofmt. */
export interface Table {
  /** Adds text to the current cell. After a line break in it, the last line stands alone. */
  write(text: string): void;
  /** Ends the cell, and `cells - 1` empty ones after it. */
  gap(cells?: number): Gap;
  endLine(): void;
  /** Ends all columns, as a blank line or a comment line does, and sizes the gaps so far. */
  endSection(): void;
}

export function createTable(): Table {
  let section: Cell[][] = [];
  let line: Cell[] = [];
  let width = 0;
  let standsAlone = false;

  function endSection(): void {
    pad(section);
    section = [];
  }

  function endLine(): void {
    section.push(line);
    if (standsAlone) endSection();
    line = [];
    width = 0;
    standsAlone = false;
  }

  return {
    write(text) {
      if (text.includes('\n')) {
        endLine();
        endSection();
        standsAlone = true;
      }
      width += codePointCount(text);
    },
    gap(cells = 1) {
      const gap = { size: 0 };
      for (let i = 0; i < cells; i++) line.push({ width: i === 0 ? width : 0, gap });
      width = 0;
      return gap;
    },
    endLine,
    endSection,
  };
}

/** A column runs over consecutive lines that have a cell in it, and vanishes if all of those are empty. */
function pad(lines: readonly (readonly Cell[])[]): void {
  for (let column = 0; lines.some((cells) => cells.length > column); column++) {
    let run: Cell[] = [];
    for (let i = 0; i <= lines.length; i++) {
      const cell = lines[i]?.[column];
      if (cell) {
        run.push(cell);
        continue;
      }
      const widest = run.reduce((most, { width }) => Math.max(most, width), 0);
      if (widest > 0) for (const { width, gap } of run) gap.size += widest + 1 - width;
      run = [];
    }
  }
}
