// Makes the root package installable from a git URL: builds the packages and copies them into `dist/`,
// as `ulpwise/<package>`. Plain JavaScript, because it runs before anything is installed.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";

// `prepare` also runs when the workspace installs its own dependencies, which is typed inside it.
const typedIn = realpathSync(process.env.INIT_CWD ?? ".") + sep;
if (process.env.npm_lifecycle_event === "prepare" && typedIn.startsWith(realpathSync(".") + sep))
  process.exit();

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** A built file, with its references to other packages and to its source made right for its new place. */
function relocated(file, text) {
  if (file.endsWith(".map")) return text.replaceAll('"../src/', '"src/');
  const extension = file.endsWith(".cjs") ? "cjs" : "js";
  // Examples in comments keep the names that the manual uses.
  return text.replace(
    /(?<!^\s*\* .*)\b(from |import |import\(|require\()(["'])@ulpwise\/([\w-]+)(?:\/([\w-]+))?\2/gm,
    (_, keyword, _quote, target, subpath = "index") => `${keyword}"../${target}/${subpath}.${extension}"`,
  );
}

/** The root package exports `dist/entries/*`, so that it has exactly the subpaths of the packages. */
function writeEntry(name, subpath) {
  const entry = posix.join("dist/entries", name, subpath);
  const built = posix.join("dist", name, subpath === "." ? "index" : subpath);
  const target = posix.relative(posix.dirname(entry), built);
  const hasDefault = /\bas default\b/.test(readFileSync(`${built}.js`, "utf8"));
  const module = ["*", ...(hasDefault ? ["{ default }"] : [])]
    .map((what) => `export ${what} from "${target}.js";\n`)
    .join("");
  write(`${entry}.js`, module);
  write(`${entry}.d.ts`, module);
  write(`${entry}.cjs`, `module.exports = require("${target}.cjs");\n`);
  write(`${entry}.d.cts`, readFileSync(`${built}.d.cts`, "utf8").replace(/"\.\/.+"/g, `"${target}.js"`));
}

execSync("npm run build", { stdio: ["ignore", 2, 2] });
rmSync("dist", { recursive: true, force: true });
for (const name of readdirSync("packages")) {
  const folder = join("packages", name);
  for (const file of readdirSync(join(folder, "dist")))
    write(join("dist", name, file), relocated(file, readFileSync(join(folder, "dist", file), "utf8")));
  cpSync(join(folder, "src"), join("dist", name, "src"), { recursive: true });
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const subpath of Object.keys(exports)) if (subpath !== "./package.json") writeEntry(name, subpath);
}
