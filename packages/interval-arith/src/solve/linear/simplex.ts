/** Entries below this count as zero. Rows must be scaled to about 1. */
const NEGLIGIBLE = 1e-12;

/** A move that gains less than this is not made. */
const LEAST_GAIN = 1e-10;

/**
 * The simplex method with bounded variables, on a dense tableau, in plain doubles. It only suggests: no proof
 * may rest on it. Variables 0 to columns − 1 start as the columns, and variable columns + i is the value of row i.
 */
export class Simplex {
  /** The variable of row i is the sum over j of `tableau[i × columns + j]` times the variable of column j. */
  readonly tableau: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  /** Multiplications so far, roughly. */
  work = 0;
  private readonly ofRow: Int32Array;
  private readonly ofColumn: Int32Array;
  /** By variable: its row, or the complement ~j of its column. */
  private readonly place: Int32Array;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
  ) {
    this.tableau = new Float64Array(rows * columns);
    this.lower = new Float64Array(columns + rows);
    this.upper = new Float64Array(columns + rows);
    this.values = new Float64Array(columns + rows);
    this.ofRow = new Int32Array(rows);
    this.ofColumn = new Int32Array(columns);
    this.place = new Int32Array(columns + rows);
  }

  /** Starts afresh from the origin, once `tableau`, `lower` and `upper` are filled in. */
  reset(): void {
    const { rows, columns } = this;
    this.values.fill(0);
    for (let j = 0; j < columns; j++) this.putInColumn(j, j);
    for (let i = 0; i < rows; i++) this.putInRow(columns + i, i);
  }

  /**
   * Raises `sign` × `variable` towards `goal`, and keeps within its bounds each variable that already is.
   * True if it stopped at an optimum short of the goal; `multipliers` then tells why.
   */
  fallsShort(variable: number, sign: number, goal: number): boolean {
    const { values, place } = this;
    // The limit ends cycles, which degenerate vertices can cause.
    for (let moves = 4 * (this.rows + this.columns); moves > 0; moves--) {
      if (sign * values[variable] >= goal) return false;
      const row = place[variable];
      if (row < 0) {
        this.move(~row, sign);
        continue;
      }
      const column = this.bestColumn(row, sign);
      if (column < 0) return true;
      this.move(column, this.tableau[row * this.columns + column] > 0 ? sign : -sign);
    }
    return false;
  }

  /** The combination of the original rows that became the row of `variable`. */
  multipliers(variable: number, out: Float64Array): void {
    const { columns, place } = this;
    for (let i = 0; i < this.rows; i++) {
      const at = place[columns + i];
      out[i] = at < 0 ? this.tableau[place[variable] * columns + ~at] : columns + i === variable ? -1 : 0;
    }
  }

  /** The column that could raise `sign` × the variable of `row` the most, or -1. */
  private bestColumn(row: number, sign: number): number {
    const { columns, tableau, values, lower, upper, ofColumn } = this;
    let best = -1;
    let most = LEAST_GAIN;
    for (let j = 0; j < columns; j++) {
      const rate = sign * tableau[row * columns + j];
      const variable = ofColumn[j];
      const gain = rate * ((rate > 0 ? upper[variable] : lower[variable]) - values[variable]);
      if (gain > most) {
        most = gain;
        best = j;
      }
    }
    this.work += 3 * columns;
    return best;
  }

  /** Moves the variable of `column` in the direction `sign` until it, or the variable of a row, meets a bound. */
  private move(column: number, sign: number): void {
    const { rows, columns, tableau, values, lower, upper, ofRow } = this;
    const entering = this.ofColumn[column];
    let distance = sign > 0 ? upper[entering] - values[entering] : values[entering] - lower[entering];
    let blocking = -1;
    for (let i = 0; i < rows; i++) {
      const rate = sign * tableau[i * columns + column];
      const variable = ofRow[i];
      const room = rate > 0 ? upper[variable] - values[variable] : values[variable] - lower[variable];
      const speed = Math.abs(rate);
      if (speed > NEGLIGIBLE && room > -1e-9 && room < distance * speed) {
        distance = Math.max(room, 0) / speed;
        blocking = i;
      }
    }
    const step = sign * distance;
    for (let i = 0; i < rows; i++) values[ofRow[i]] += step * tableau[i * columns + column];
    values[entering] += step;
    this.work += 6 * rows;
    if (blocking >= 0) this.pivot(blocking, column);
  }

  private pivot(row: number, column: number): void {
    const { rows, columns, tableau } = this;
    const top = row * columns;
    const scale = -1 / tableau[top + column];
    tableau[top + column] = -1;
    for (let j = 0; j < columns; j++) tableau[top + j] *= scale;
    for (let start = 0; start < rows * columns; start += columns) {
      const factor = tableau[start + column];
      if (start === top || factor === 0) continue;
      tableau[start + column] = 0;
      for (let j = 0; j < columns; j++) tableau[start + j] += factor * tableau[top + j];
    }
    const leaving = this.ofRow[row];
    this.putInRow(this.ofColumn[column], row);
    this.putInColumn(leaving, column);
    this.work += rows * columns;
  }

  private putInRow(variable: number, row: number): void {
    this.ofRow[row] = variable;
    this.place[variable] = row;
  }

  private putInColumn(variable: number, column: number): void {
    this.ofColumn[column] = variable;
    this.place[variable] = ~column;
  }
}
