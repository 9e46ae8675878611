// Putting off what is costly to load, such as a table or a C library, until it is first needed.

export function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
