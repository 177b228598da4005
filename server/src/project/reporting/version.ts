// A named import lets the bundler leave the rest of the manifest out.
export { version as VERSION } from "../../../../package.json";
