/** The whole of `formatter.js`. It sets the same globals as Prettier's own scripts for browsers. */
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import * as prettier from "prettier/standalone";

Object.assign(globalThis, { prettier, prettierPlugins: { estree, babel } });
