// The least that a stamper must do: walk, read, and with "write", replace each file atomically.
const { readFileSync, readdirSync, renameSync, writeFileSync } = require("node:fs");

const [mode, root, bannerFile] = process.argv.slice(2);
const banner = readFileSync(bannerFile);

function visit(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) visit(path);
    else {
      const content = readFileSync(path);
      if (mode !== "write") continue;
      writeFileSync(`${path}.tmp`, Buffer.concat([banner, content]));
      renameSync(`${path}.tmp`, path);
    }
  }
}

visit(root);
