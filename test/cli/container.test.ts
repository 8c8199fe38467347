import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import { ROOT } from "../support/folders.js";
import { shell } from "../support/shell.js";

const EXAMPLE = join(ROOT, "templates/container");

test.skipIf(!isInstalled("busybox"))("the example's entrypoint needs busybox alone", () => {
  const [, compile] = /^RUN (aat .*)/m.exec(readFileSync(join(EXAMPLE, "Dockerfile"), "utf8"));
  const script = `cp -r '${EXAMPLE}'/* .; ${compile}; rm -r conf; mkdir bin; busybox --install -s bin
    start() { env -i PATH="$PWD/bin" CONFIG_FOLDER=etc SITE=shop "$@" bin/sh ./entrypoint.sh grep -h -e port -e pass etc/app.ini; }
    start DB_PASSWORD_FILE=secret; start PORT=81 2>&1 | grep -c DB_PASSWORD; start PORT=82 DB_PASSWORD=new
    find etc -type f | sort | xargs stat -c '%a %n'`;
  const { out, err } = shell(script, { files: { secret: "hush\n" } });
  expect(err + out).toBe(
    "port = 8080\npassword = hush\n1\nport = 82\npassword = new\n600 etc/app.ini\n600 etc/conf.d/shop.conf\n600 etc/mime.types\n",
  );
});
