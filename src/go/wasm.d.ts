/** The build supplies the bytes of .wasm files, so the engine needs no file system to start. */
declare module '*.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}
