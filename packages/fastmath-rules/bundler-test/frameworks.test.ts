import { join } from "node:path";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import { VueLoaderPlugin } from "vue-loader";
import forEsbuild from "../dist/esbuild.js";
import forVite from "../dist/vite.js";
import forWebpack from "../dist/webpack.js";
import { project, runWebpack } from "../test/support/bundlers.ts";

const cube = (type = "") => `function cube(x${type}) { "use fastmath"; return x ** 3; }`;
const VUE_REST =
  '<template><p>{{ cube(2) }}</p></template>\n<style>p::after { content: "use fastmath" }</style>';
const COMPONENTS = {
  "Plain.vue": `<script>\n${cube()}\nexport default { methods: { cube } };\n</script>\n${VUE_REST}`,
  "Setup.vue": `<script setup>\n${cube()}\n</script>\n${VUE_REST}`,
  "Typed.vue": `<script setup lang="ts">\n${cube(": number")}\n</script>\n${VUE_REST}`,
  "Whole.vue": `<script setup lang="ts">\n"use fastmath";\nconst cube = (x: number) => x ** 3;\n</script>\n${VUE_REST}`,
  "Outside.vue": `<script lang="ts" src="./outside.ts"></script>\n${VUE_REST}`,
  "Plain.svelte": `<script>\n"use fastmath";\nexport let x = 2;\n$: y = x ** 3;\n</script>\n<p>{y}</p>`,
  "Typed.svelte": `<script lang="ts">\nlet n = $state(2);\n${cube(": number")}\n</script>\n<p>{cube(n)}</p>`,
  "Module.svelte": `<script module>\n${cube()}\n</script>\n<p>{cube(2)}</p>`,
};
const root = project(
  {
    ...COMPONENTS,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": '{ "compilerOptions": { "target": "es2020", "module": "esnext" } }',
    "outside.ts": `${cube(": number")}\nexport default { methods: { cube } };`,
    "page.js": 'new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });',
    "suffix.js": 'import Cubes from "./worker.ts?worker"; new Cubes();',
    "worker.ts": `${cube(": number")}\nonmessage = ({ data }) => postMessage(cube(data));`,
    "index.html": `<script type="module">${cube()} globalThis.result = cube;</script>`,
  },
  { linked: true },
);

const settings = () => ({
  root,
  configFile: false,
  logLevel: "silent",
  cacheDir: join(root, "cache"),
  plugins: [vue(), svelte({ configFile: false, prebundleSvelteLibraries: false }), forVite()],
});

async function built(input) {
  const rollupOptions = {
    input: join(root, input),
    external: /^(vue|svelte)\b/,
    preserveEntrySignatures: "strict",
  };
  const { output } = await vite.build({
    ...settings(),
    build: { rollupOptions, write: false, minify: false },
  });
  return output.map(({ code, source }) => code ?? source).join("\n");
}

async function withServer(use) {
  const options = { server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false } };
  const noBundling = {
    name: "no-bundling",
    configResolved: (config) => config.optimizeDeps.include?.splice(0),
  };
  const { plugins, ...rest } = settings();
  const optimizeDeps = { noDiscovery: true };
  const server = await vite.createServer({
    ...rest,
    ...options,
    optimizeDeps,
    plugins: [...plugins, noBundling],
  });
  return use(server).finally(() => server.close());
}

/** A module from the dev server, with the scripts that it imports from the project. */
function served(url) {
  return withServer(async (server) => {
    const { code } = await server.transformRequest(url);
    const script = /"(\/[^"]*type=script[^"]*)"/.exec(code)?.[1];
    return code + (script ? (await server.transformRequest(script)).code : "");
  });
}

function expectRewritten(code) {
  expect(code).toMatch(/x(\(\))? \* x(\(\))? \* x/);
  expect(code).not.toContain("** 3");
}

describe.each(Object.keys(COMPONENTS))("%s is rewritten", (name) => {
  test("in Vite's dev server", async () => expectRewritten(await served(`/${name}`)));
  test("in Vite's build", async () => expectRewritten(await built(name)));
});

test("components still render their results", () =>
  withServer(async (server) => {
    const [{ createSSRApp }, { renderToString }] = await Promise.all([
      import("vue"),
      import("vue/server-renderer"),
    ]);
    const { render } = await server.ssrLoadModule("svelte/server");
    for (const name of Object.keys(COMPONENTS)) {
      const { default: component } = await server.ssrLoadModule(`/${name}`);
      const html = name.endsWith("vue")
        ? await renderToString(createSSRApp(component))
        : render(component).body;
      expect(html, name).toContain(">8</p>");
    }
  }));

test("a worker is rewritten in Vite's dev server", async () =>
  expectRewritten(await served("/worker.ts?worker_file&type=module")));

test.each(["page.js", "suffix.js", "index.html"])("what %s runs is rewritten in Vite's build", async (name) =>
  expectRewritten(await built(name)),
);

describe.each(["development", "production"])("in %s, webpack with vue-loader rewrites", (mode) => {
  test.each([
    ["Setup.vue", () => [new VueLoaderPlugin(), forWebpack()]],
    ["Typed.vue", () => [forWebpack(), new VueLoaderPlugin()]],
  ])("%s", async (name, plugins) => {
    const rules = [
      { test: /\.vue$/, loader: "vue-loader" },
      { test: /\.ts$/, loader: "ts-loader", options: { appendTsSuffixTo: [/\.vue$/], transpileOnly: true } },
      { test: /\.css$/, type: "asset/source" },
    ];
    const { code } = await runWebpack(root, {
      mode,
      entry: `./${name}`,
      externals: { vue: "Vue" },
      module: { rules },
      optimization: { minimize: false },
      output: { path: join(root, "out"), library: "app" },
      plugins: plugins(),
    });
    expectRewritten(code);
  });
});

test("esbuild, which cannot, says so", async () => {
  const setup = (build) => build.onLoad({ filter: /\.vue$/ }, () => ({ contents: "" }));
  const plugins = [forEsbuild(), { name: "vue", setup }];
  const { warnings } = await esbuild.build({
    entryPoints: [join(root, "Setup.vue")],
    write: false,
    logLevel: "silent",
    plugins,
  });
  expect(warnings).toMatchObject([{ text: expect.stringContaining("no effect"), location: { line: 2 } }]);
});
