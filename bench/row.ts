/** One line of the benchmark's table. */
export interface Row {
  work: string;
  target: string;
  result: string;
  met: boolean;
}
