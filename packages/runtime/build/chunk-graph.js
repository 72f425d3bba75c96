/** The ids of the modules that are evaluated when the chunk of this name is imported. */
export function modulesWith(name, chunks) {
  const reached = new Set([chunks.find((chunk) => chunk.name === name)]);
  for (const { imports } of reached)
    for (const other of chunks) if (imports.includes(other.fileName)) reached.add(other);
  return new Set([...reached].flatMap(({ moduleIds }) => moduleIds));
}
