// Gives nostr-tools curve.mjs where it asks for the curve of @noble/curves.
export function resolve(specifier, context, next) {
  return specifier === "@noble/curves/secp256k1.js"
    ? { url: import.meta.url.replace(/hooks\.mjs$/, "curve.mjs"), shortCircuit: true }
    : next(specifier, context);
}
