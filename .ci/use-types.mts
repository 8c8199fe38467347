// A user's code, which try-package checks in a project that has no types but the package's own.
import { AatError, compile, compileFolder, readData, render, type Macro, type RenderOptions } from "aat";

const hello: Macro = { name: "hello", expand: (_call, context) => [context.text("hello")] };
const options: RenderOptions = { dialect: "jinja", values: new Map([["a", 1]]), env: { HOME: "/" } };

export const texts: string[] = [
  compile("@hello", { plugins: [hello], data: [await readData("data.yaml")] }).program,
  await render("{{ a }}", options),
  (await compileFolder("conf", { ansibleCore: "2.19", exclude: ["*.png"] })).program,
  new AatError("a fault").reason,
];

// @ts-expect-error The types must be more than `any`.
compile("", { dialect: "twig" });
