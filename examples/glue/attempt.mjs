/** Returns nothing where a library throws, as each does at what is malformed or not authentic. */
export function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
