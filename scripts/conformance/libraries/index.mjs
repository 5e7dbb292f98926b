// The libraries that are asked. Each has a probe of the same name in ../probe, and:
//
//   import, key   how a file shows that it uses the library, and the key whose shape is compared
//   go            the release of Go, if not the usual one
//   kind          what its answers list; see ../outline.mjs
//   tagged        `sound` templates, which its manual allows, and `doubtful` ones, which may be mistakes
//   untagged      templates of structs that are yet to get the key
//   plainField    the field that every inner struct has; `firstField` opens every outer one
//   alone         a case has no other fields
//   stored        its names are in a database or a deployment, so adding the key must keep them
//   request       a client chooses what it fills
import { documentLibraries } from './documents.mjs';
import { inputLibraries } from './inputs.mjs';
import { jsonLibraries } from './json.mjs';
import { storageLibraries } from './storage.mjs';
import { validator } from './validator.mjs';

export const libraries = [
  ...jsonLibraries,
  ...documentLibraries,
  validator,
  ...storageLibraries,
  ...inputLibraries,
].map((library) => ({ go: '1.26', ...library }));
