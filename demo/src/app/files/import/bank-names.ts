function lastParts(path: readonly string[], count: number): string {
  return path.slice(-count).join(' / ');
}

/**
 * Names each bank after the last part of its path. Where two would be alike, or one like a bank in `taken`, it gets as
 * many of its folders as tell them apart: "Kit A / wav".
 */
export function bankNames(paths: readonly (readonly string[])[], taken: readonly string[]): string[] {
  const deepest = Math.max(0, ...paths.map(({length}) => length));
  const names: string[] = [];
  for (let count = 1; count <= deepest; count++) {
    const uses = new Map(taken.map((name) => [name, 1]));
    const candidates = paths.map((path) => lastParts(path, count));
    for (const name of candidates) uses.set(name, (uses.get(name) ?? 0) + 1);
    candidates.forEach((name, index) => {
      if (uses.get(name) === 1 || count === deepest) names[index] ??= name;
    });
  }
  return names;
}
