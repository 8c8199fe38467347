import { program } from "./aat-definition.js";
import { main } from "./console.js";

main(program);
