import { program } from "./epawk-definition.js";
import { main } from "./console.js";

main(program);
