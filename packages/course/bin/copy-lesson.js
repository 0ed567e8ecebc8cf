#!/usr/bin/env node
// What `npx <this repository>` runs. Only the root's `dependencies` are installed then, so
// nothing that it loads may import a workspace package.
import { register } from "tsx/esm/api";

register({ tsconfig: false });
await import("../src/copy/main.ts");
