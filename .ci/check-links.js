// Fails if a page of the package that is installed in this folder links to a file or a heading that is not there.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

const root = process.argv[2];

const proseOf = (page) => readFileSync(join(root, page), "utf8").replace(/^```[^]*?^```$/gm, "");

/** As GitHub makes them. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function isDead(link, page) {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  if (target.startsWith("..") || !existsSync(join(root, target))) return true;
  return anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
}

const pages = readdirSync(root, { recursive: true }).filter(
  (path) => path.endsWith(".md") && !path.startsWith("node_modules"),
);
if (!pages.includes("README.md")) throw new Error(`${root} holds no manual`);
for (const page of pages) {
  const links =
    proseOf(page)
      .replace(/`[^`\n]*`/g, "")
      .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  for (const link of links.filter((one) => isDead(one, page))) {
    console.error(`${page}: in the installed package, the link ${link} leads nowhere`);
    process.exitCode = 1;
  }
}
