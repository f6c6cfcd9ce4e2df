/** A byte-order mark decides, and otherwise bytes are UTF-8. It needs no TextDecoder, which some runtimes lack. */
export { legacyHookDecode as decode } from '@exodus/bytes/encoding-lite.js';
