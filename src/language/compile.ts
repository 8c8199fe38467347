// The compiler with aat's built-in macros.
import type { Content, Loader } from "../compiler/common/files.js";
import { compileWith, type Compiled } from "../compiler/compile.js";
import type { CompileOptions } from "../compiler/options.js";
import { fileLoader } from "../files/files.js";
import { filesUnder } from "../files/list.js";
import { BUILT_IN_MACROS } from "../macros/index.js";

export function compileTemplate(content: Content, options: CompileOptions, loader: Loader): Compiled {
  return compileWith(
    BUILT_IN_MACROS,
    content,
    { lister: loader === fileLoader ? filesUnder : undefined, ...options },
    loader,
  );
}
